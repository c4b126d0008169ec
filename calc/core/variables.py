"""The variables that several topics share. A topic's own stand in its module of `calc.formulas`."""

from calc.core import units
from calc.core.limits import NOT_NEGATIVE, POSITIVE, Limits
from calc.core.variable import Variable

JOINT_ANGLE_LIMITS = Limits(0, 90, high_open=True)
TORQUE_LIMITS = Limits(0, 1e7, low_open=True)
SPEED_LIMITS = Limits(0, 100_000, low_open=True)
LENGTH_LIMITS = Limits(1, 50_000)

ANGLE = Variable("angle", "Joint angle", "β", units.ANGLE, JOINT_ANGLE_LIMITS)
ROTATION = Variable("rotation", "Input rotation", "φ_1", units.ANGLE)
SPEED = Variable("speed", "Speed", "n", units.SPEED, SPEED_LIMITS)
TORQUE = Variable("torque", "Torque", "M", units.TORQUE, TORQUE_LIMITS)
POWER = Variable("power", "Power", "P", units.POWER, Limits(0, 100_000, low_open=True))
SHOCK_FACTOR = Variable("shock_factor", "Shock factor", "K", units.NUMBER, Limits(1, 10))
TIME_SHARE = Variable("share", "Share of time", "q", units.PERCENT, Limits(0, 100))

RATING = Variable("rating", "Joint load rating", "T", units.TORQUE, TORQUE_LIMITS)
LIFE = Variable("life", "Life", "L_h", units.TIME, POSITIVE)
LIFE_WANTED = Variable("life", "Life wanted", "L_req", units.TIME, Limits(1, 1e7))

LENGTH = Variable("length", "Length between flanges", "l", units.LENGTH, LENGTH_LIMITS)
SPAN = Variable("span", "Span between joint centres", "l_0", units.LENGTH, LENGTH_LIMITS)
OUTER_DIAMETER = Variable("outer_diameter", "Outer diameter", "D", units.LENGTH, Limits(1, 1000))
INNER_DIAMETER = Variable("inner_diameter", "Inner diameter", "d", units.LENGTH, NOT_NEGATIVE)
WALL = Variable("wall", "Wall thickness", "s", units.LENGTH, Limits(0.1, 500))

MASS = Variable("mass", "Mass", "m", units.MASS, Limits(0, 100_000, low_open=True))
INERTIA = Variable("inertia", "Moment of inertia", "J", units.INERTIA, Limits(0, 10_000, low_open=True))
STIFFNESS = Variable("stiffness", "Torsional stiffness", "C_t", units.STIFFNESS, POSITIVE)
