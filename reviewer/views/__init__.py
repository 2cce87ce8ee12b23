"""A review arranged for a reader: what the reports, the documents and the page have in common."""
