"""Numba kernels, and how they are compiled, cached and loaded without anyone waiting."""
