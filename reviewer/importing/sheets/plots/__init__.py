"""Curves from the plots on a sheet."""
