"""Where the command starts."""

import gc
import os

# By default the collector would scan the growing heap many times while modules load, and again at exit.
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def start() -> None:
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # looking for them reads every installed package
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # `fluids` loads NumPy, whose idle threads would spin
    from reviewer.cli import main

    try:
        main()
    finally:
        gc.freeze()


if __name__ == "__main__":
    start()
