"""Calculations for cardan and constant-velocity drive shafts."""
