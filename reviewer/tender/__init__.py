"""Offers against one datasheet: their ranking, the limits that they must meet, and the queries."""
