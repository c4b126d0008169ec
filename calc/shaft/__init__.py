"""What a catalogue's shaft does at one length: its permitted speed, mass, inertia and stiffness.

Each function records its steps and notes in a `Working`. A figure that the maker's data does not support
is None, and `remark` says why.

>>> from calc.answer import Working
>>> from calc.catalog import current
>>> shaft = current().find("06 111 15 00")[0]
>>> speeds = shaft_speeds(Working(), shaft, length=1500)
>>> speeds.span, round(speeds.permitted), speeds.check(3000).status
(1460.0, 2957, 'fail')
>>> round(shaft_masses(Working(), shaft, length=1500).stiffness, 1)
18.1
"""

from calc.shaft.masses import Masses, shaft_masses
from calc.shaft.speeds import SpeedRule, Speeds, shaft_speeds, speed_rule, speed_rules

__all__ = ["Masses", "SpeedRule", "Speeds", "shaft_masses", "shaft_speeds", "speed_rule", "speed_rules"]
