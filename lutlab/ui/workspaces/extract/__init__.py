"""The Extract workspace: LUTs from pairs, batches and Hald images, and shot routing."""
