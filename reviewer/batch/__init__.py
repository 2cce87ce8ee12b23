"""Which files a run is about, and running them."""
