"""A rules-based design-review checker for centrifugal pump datasheets."""

from reviewer.api import review
from reviewer.problems import InputError, Problem
from reviewer.results import CaseResult, Finding, Remedy, Review, WaiverResult
from reviewer.rules.plugins import Plugin, PluginFact
from reviewer.version import __version__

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
