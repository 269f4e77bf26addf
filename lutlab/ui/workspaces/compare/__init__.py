"""Compare: two LUTs, or one evaluated in two ways."""
