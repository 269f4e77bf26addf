"""Recovering LUTs from picture pairs, batches and Hald images."""
