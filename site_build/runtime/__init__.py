"""Packs Pyodide, `calc` and the catalogue for the reader's browser."""
