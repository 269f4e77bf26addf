"""Color science: transfer curves, primaries, Lab, CIEDE2000 and ACES."""
