"""What every layer uses: problems, safe text, output files, resources and extras."""
