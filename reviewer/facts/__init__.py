"""What is known in each operating case and at each flow, and how it came to be known."""

import importlib
import pkgutil

# Importing a topic enters its facts in the catalogue.
for _module in pkgutil.walk_packages(__path__, f"{__name__}."):
    importlib.import_module(_module.name)
