"""Whatever a user has, read as a datasheet: YAML, curve files, forms, pump lists and vendors' sheets."""
