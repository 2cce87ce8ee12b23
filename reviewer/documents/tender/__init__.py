"""The papers of a tender: the enquiry and form that go out, and the tabulation of what comes back."""
