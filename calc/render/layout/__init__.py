"""The layout check's markup: its drawings, and the fixes."""
