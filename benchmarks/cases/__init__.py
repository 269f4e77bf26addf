"""A module per case, each with `measure(folder) -> Iterator[Row]` and a line in `registry`."""
