"""Optional dependencies."""

import importlib
from typing import Any

from reviewer.base.problems import Place, refusal


def require(module: str, extra: str, place: Place) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError:
        # pip adds the extra to the copy that is installed, wherever that came from.
        raise refusal(place, f'This needs the {extra} extra. Run: pip install "pump-reviewer[{extra}]"') from None


def is_installed(module: str) -> bool:
    try:
        importlib.import_module(module)
    except ImportError:
        return False
    return True
