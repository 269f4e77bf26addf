"""Lookup tables: their data, their evaluation, and making one from another."""
