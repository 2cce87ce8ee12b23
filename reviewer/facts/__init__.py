"""What is known in each operating case and at each flow, and how it came to be known."""

# Importing a topic enters its facts in the catalogue, in the order in which the docs list them.
# ruff: noqa: I001
from reviewer.facts import duty, fluid, source, piping, layout, friction, npsha, pump, nss, margins, declared

__all__ = ["declared", "duty", "fluid", "friction", "layout", "margins", "npsha", "nss", "piping", "pump", "source"]
