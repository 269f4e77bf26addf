"""Measures lutlab beside its peers. Run `scripts/benchmark [CASE...]`."""
