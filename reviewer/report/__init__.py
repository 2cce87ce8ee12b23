"""Formats results. Nothing is calculated here."""
