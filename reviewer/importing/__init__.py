"""A pump list, one pump a row, as datasheets."""
