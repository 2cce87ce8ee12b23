"""Vendors' and purchasers' own sheets, read by label and geometry."""
