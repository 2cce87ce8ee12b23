"""Where the command starts."""

import gc

# By default the collector would scan the growing heap many times while modules load, and again at exit.
_OBJECTS_BETWEEN_COLLECTIONS = 200_000


def start() -> None:
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    from reviewer.cli import main

    try:
        main()
    finally:
        gc.freeze()


if __name__ == "__main__":
    start()
