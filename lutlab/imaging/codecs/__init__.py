"""A module per picture format, and what they share of Pillow and OpenImageIO."""
