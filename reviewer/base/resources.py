"""Where the built-in rulesets and the published schemas are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
# The wheel carries both folders inside the package; in a checkout they stand beside it.
_ROOT = _PACKAGE if (_PACKAGE / "rulesets").is_dir() else _PACKAGE.parent

RULESETS = _ROOT / "rulesets"
SCHEMAS = _ROOT / "schemas"
