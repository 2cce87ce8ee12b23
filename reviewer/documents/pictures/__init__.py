"""Charts and sketches as SVG. They differ by line and pattern as well as colour, so they read in greyscale."""
