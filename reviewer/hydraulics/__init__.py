"""The formulas: pure functions of floats, in SI unless they say otherwise."""
