"""Optional dependencies."""

import importlib
from typing import Any

from reviewer.problems import Place, refusal


def require(module: str, extra: str, place: Place) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError:
        message = f'This needs the "{extra}" extra. In pump-reviewer\'s folder, run: pip install ".[{extra}]"'
        raise refusal(place, f'{message} (from a package index, pip install "pump-reviewer[{extra}]").') from None
