"""What is known in each operating case and at each flow, and how it came to be known."""

# Importing a topic enters its facts in the catalogue.
# ruff: noqa: I001
from reviewer.facts import service, duty, system, speed, drive, fluid, source, piping, layout, friction, profile
from reviewer.facts import npsha, pump, offered, heads, power, viscous, nss, margins, casing, plausibility, cost
from reviewer.facts import quotation, declared

__all__ = ["declared", "drive", "duty", "fluid", "friction", "heads", "layout", "margins", "npsha", "nss", "piping"]
__all__ += ["profile", "pump", "service", "source", "speed", "system", "viscous"]
__all__ += ["casing", "cost", "offered", "plausibility", "power", "quotation"]
