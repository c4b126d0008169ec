"""Choosing a shaft: one demand, every part judged by its own maker's method. It returns data, and no markup.

`demand` and `vehicle` turn the form's values into a `Demand`. `judge` sets one part against that, with its
method's checks and those in `motion`, `lengths`, `flanges` and `surroundings`. `ranking` orders the verdicts,
`cures` finds the changes that would let a part pass, and `outcome` runs it all. Scripts call
`calc.calculate("select", ...)`.
"""
