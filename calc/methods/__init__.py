"""The makers' sizing methods between formula and calculator: shared fields, table look-ups and working."""
