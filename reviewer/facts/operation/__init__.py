"""Where the pump runs: the systems, the control, and the flows at which they meet."""
