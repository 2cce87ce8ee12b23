"""Workbooks. A module for each kind of file gives its cells as stored; `as_seen` reads them as their user does."""
