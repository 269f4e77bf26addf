"""LUT files: a module per format, and export targets."""
