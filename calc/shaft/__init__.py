"""What a catalogue's shaft is like at one length: its mass, inertia and stiffness.

Each function records its steps and notes in a `Working`. A figure that the maker's data does not support
is None, and `remark` says why. Speeds follow a maker's rule, so their home is `calc.methods.whirling`; they
can be imported from here too.

>>> from calc.catalog import current
>>> from calc.core.answer import Working
>>> from calc.methods.whirling import shaft_speeds
>>> shaft = current().find("06 111 15 00")[0]
>>> round(shaft_masses(Working(), shaft, length=1500).stiffness, 1)
18.1
>>> speeds = shaft_speeds(Working(), shaft, length=1500)
>>> speeds.span, round(speeds.permitted), speeds.check(3000).status
(1460.0, 2957, 'fail')
"""

from calc.shaft.masses import Masses, shaft_masses

__all__ = ["Masses", "shaft_masses"]
