"""Physical data: the built-in liquids, and the bores of standard pipe."""
