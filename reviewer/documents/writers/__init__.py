"""One content model for the memo, the enquiry and the bid tabulation, and a writer for each kind of file."""
