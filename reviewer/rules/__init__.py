"""Loads rulesets and judges facts by them. No limit and no pump physics lives here."""
