"""The formats of `check`. Nothing is calculated here."""
