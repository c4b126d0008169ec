"""Turns the catalogues, the handbook and `calc` into a static site."""
