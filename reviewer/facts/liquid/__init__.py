"""What is pumped, what for, and from where."""
