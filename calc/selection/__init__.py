"""Choosing a shaft: one demand, every part judged by its own maker's method.

`fields` declares the form and `demand` turns its values into a `Demand`. `judge` sets one part against that,
with the checks in `strength`, `motion` and `fit`. `ranking` orders the verdicts, and `cures` finds the
changes that would let a part pass. Scripts call `calc.calculate("select", ...)`.
"""
