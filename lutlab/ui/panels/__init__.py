"""The controls of the Inspect workspace."""
