"""One review, and the project's settings that it is judged by."""
