"""The datasheet and proposal formats. Past this package, everything is typed and in SI."""
