"""From a file to a model, keeping each value's line. Datasheets, proposals and rulesets all come this way."""
