"""Library: a folder of LUTs, each on the user's own picture."""
