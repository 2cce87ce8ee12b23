"""Lines of pipe and fittings, and what they lose."""
