"""Quantities as engineers write them, and as reports show them. In between, all is SI."""
