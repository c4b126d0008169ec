"""Choosing a shaft: one demand, every part judged by its own maker's method.

`fields` declares the form and `demand` turns its values into a `Demand`. `judge` sets one part against that,
with the checks in `strength`, `motion`, `lengths`, `flanges` and `surroundings`. `ranking` orders the
verdicts, `cures` finds the changes that would let a part pass, and `outcome` runs it all. Scripts call
`calc.calculate("select", ...)`.
"""
