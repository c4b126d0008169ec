"""The formulas, by topic. Each takes floats or NumPy arrays in the trade's units."""
