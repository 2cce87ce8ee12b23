"""The figures that rules compare, at the flows where the pump runs."""
