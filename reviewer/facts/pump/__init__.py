"""The pump as the vendor quotes it, and at another speed or on another liquid."""
