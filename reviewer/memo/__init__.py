"""The review memo."""
