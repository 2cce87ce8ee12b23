"""A tender: the enquiry that goes out, and the offers that come back."""
