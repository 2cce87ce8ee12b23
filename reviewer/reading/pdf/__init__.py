"""PDF files as pages. Only the child process loads PDFium."""
