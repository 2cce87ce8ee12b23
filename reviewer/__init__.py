"""A rules-based design-review checker for centrifugal pump datasheets."""

from typing import TYPE_CHECKING

from reviewer.base.version import __version__

if TYPE_CHECKING:
    from reviewer.api import review
    from reviewer.base.problems import InputError, Problem
    from reviewer.rules.plugins import Plugin, PluginFact
    from reviewer.rules.results import CaseResult, Finding, Remedy, Review, WaiverResult
else:

    def __getattr__(name):
        """Loads on first use, so that the command can prepare for its imports."""
        if name not in __all__:
            raise AttributeError(f"module 'reviewer' has no attribute '{name}'")
        import importlib

        homes = (
            importlib.import_module(f"reviewer.{home}")
            for home in ("base.problems", "rules.results", "rules.plugins", "api")
        )
        return next(getattr(home, name) for home in homes if hasattr(home, name))


__all__ = [
    "CaseResult",
    "Finding",
    "InputError",
    "Plugin",
    "PluginFact",
    "Problem",
    "Remedy",
    "Review",
    "WaiverResult",
    "__version__",
    "review",
]
