"""Measures the site beside a stock baseline in one run: `python -m tests.benchmark`."""
