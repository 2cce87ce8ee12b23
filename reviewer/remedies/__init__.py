"""What would fix a pump, and how much room a sound one has. Both come from reviewing changed datasheets."""
