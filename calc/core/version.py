"""The version of the package and of the site built from it."""

__version__ = "0.1.0"
