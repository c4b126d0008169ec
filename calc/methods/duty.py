"""A duty cycle: the table that readers give, and what sizing needs to know of it."""

import bisect
import heapq
import math
import operator
import sys
from collections.abc import Callable
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple, Unpack

from calc.core.answer import Working
from calc.core.errors import InputError
from calc.core.limits import Limits
from calc.core.numeric import Real, is_array, maximum
from calc.core.text import phrase
from calc.core.units import PERCENT
from calc.core.variable import Variable
from calc.core.variables import ANGLE, SPEED, TIME_SHARE, TORQUE
from calc.formulas.life import LEAST_LIFE_ANGLE, joint_load, wear_per_hour
from calc.inputs.fields import Columns, Rows
from calc.inputs.fields.base import FieldOptions
from calc.inputs.fields.rows import MOST_ROWS_IN_BROWSER
from calc.inputs.tables.columns import NumberColumn

EXAMPLE = "50;1000;1450;7\n30;1800;900;7\n20;400;2500;2"

_SHARE_ROUNDING = 0.005  # per cent
_ROWS_WORTH_AN_ARRAY = 1000
BRIEF_SHARE = 5  # per cent of the time; our figure


def _either_way(variable: Variable) -> Variable:
    high, is_open = variable.limits.high, variable.limits.high_open
    return variable.within(Limits(-high, high, is_open, is_open))


SHARE_ALIASES = ("time share", "percent", "proportion", "Anteil", "Zeitanteil")
_COLUMNS = (
    NumberColumn(TIME_SHARE, True, SHARE_ALIASES),
    NumberColumn(_either_way(TORQUE), False, ("moment", "Md", "Drehmoment")),
    NumberColumn(_either_way(SPEED), False, ("rpm", "rotational speed", "shaft speed", "Drehzahl")),
    NumberColumn(
        _either_way(ANGLE),
        True,
        ("beta", "deflection angle", "Winkel", "Beugewinkel", "Beugungswinkel", "Gelenkwinkel"),
    ),
)


def duty_field(**options: Unpack[FieldOptions]) -> Rows:
    """The field `duty`. Hand its value to `read_cycle`."""
    hint = "A row for each way of running. With no shares, as in a log, every row counts equally."
    return Rows("duty", "Duty cycle", hint, _COLUMNS, "class", **options)


class Duty(NamedTuple):
    """A steady duty, in the order in which the life formulas take it."""

    torque: float
    speed: float
    angle: float


class DutyClass(NamedTuple):
    """One row as it was given, counted from 1, and its per cent of the bearings' damage."""

    number: int
    share: float
    duty: Duty
    damage_share: float


def sum_of_shares(field: str, shares: Real) -> float:
    """The sum of a table's shares, or an `InputError` for its field if they hold no time."""
    if (total := _sum(shares)) < _SHARE_ROUNDING:
        raise InputError(field, "The shares add up to 0: give at least one class some of the time.")
    return total


def note_share_sum(working: Working, share_sum: float) -> None:
    """Point out shares that do not add up to 100 %, and say what is done with them."""
    if abs(share_sum - 100) > _SHARE_ROUNDING:
        advice = "A row may be missing: look for it." if share_sum < 100 else "Look for a row counted twice."
        template = "The shares add up to {}, not 100 %. Each is taken as its part of that sum. {}"
        working.note(phrase(template, PERCENT.show(share_sum, 6), advice), "warning")


class DutyCycle:
    """The sums and extremes of a duty cycle; each is worked out once, when it is first asked for.

    Torque, speed and angle count by their size, whatever their sign. A row with no torque or no speed does
    no damage, but its time counts. A row with no share does no damage, but counts for the extremes.

    Args:
        columns: The value of `duty_field`.
        angle: The angle of every row, if the table has no such column.
        least_angle: The steady angle at the shaft's other end. It counts in each row that has a smaller one.
    """

    def __init__(self, columns: Columns, angle: float | None = None, least_angle: float = 0) -> None:
        if "angle" not in columns and angle is None:
            raise InputError("duty", "The table has no angles: add that column, or give one joint angle.")
        self.count = columns.count
        self.has_shares = "share" in columns
        given: list[Real] = [
            columns.get("share") or [100 / self.count] * self.count,
            columns["torque"],
            columns["speed"],
            columns.get("angle") or [angle] * self.count,
        ]
        # NumPy is used if the caller has brought it along; the browser has none.
        if self.count >= _ROWS_WORTH_AN_ARRAY and "numpy" in sys.modules:
            given = [sys.modules["numpy"].fromiter(column, float, self.count) for column in given]
        self._given = given
        self._share, self._torque, self._speed, self._angle = (_each(abs, column) for column in given)
        self._own_angle = self._angle
        if least_angle:
            self._angle = _each(lambda own: maximum(own, least_angle), self._angle)
        self.share_sum = sum_of_shares("duty", self._share)

    @cached_property
    def peak_torque(self) -> float:
        """The largest torque of any row."""
        return _largest(self._torque)

    @cached_property
    def top_speed(self) -> float:
        """The highest speed of any row."""
        return _largest(self._speed)

    @cached_property
    def largest_angle(self) -> float:
        """The largest angle of any row."""
        return _largest(self._angle)

    @cached_property
    def own_angles(self) -> tuple[float, float]:
        """The smallest and the largest angle in the table, whatever the other end's is."""
        return -_largest(_each(operator.neg, self._own_angle)), _largest(self._own_angle)

    @cached_property
    def speed_angle(self) -> float:
        """The largest speed × angle of any row."""
        return _largest(_each(operator.mul, self._speed, self._angle))

    @cached_property
    def heaviest(self) -> Duty:
        """The row with the largest M/cos β, which Klein sets against the joint load rating."""
        return self._row(_largest_at(self._loads, 1)[0])

    @cached_property
    def sustained(self) -> Duty:
        """The heaviest row once the brief ones are left out: the heaviest `BRIEF_SHARE` of the time."""
        return self._heaviest_after(BRIEF_SHARE)

    @cached_property
    def usual(self) -> Duty:
        """The heaviest row that, with those above it, takes more than half of the time."""
        return self._heaviest_after(50)

    @cached_property
    def cubic_torque(self) -> float:
        """The steady torque that does the same damage by a cube law. Rows at standstill do none."""
        cubes = _each(lambda q, m, n: q * m**3 * (n > 0), self._share, self._torque, self._speed)
        return float((_sum(cubes) / self.share_sum) ** (1 / 3))

    @cached_property
    def mean_torque(self) -> float:
        """The mean torque over time, which is Kempf's selection torque. Unloaded standstill is left out."""
        in_use = _each(lambda q, m, n: q * (m + n > 0), self._share, self._torque, self._speed)
        return _sum(_each(operator.mul, in_use, self._torque)) / (_sum(in_use) or 1)

    @cached_property
    def reverses(self) -> bool:
        """Whether the torque changes its sign."""
        return _largest(self._given[1]) > 0 and _largest(_each(operator.neg, self._given[1])) > 0

    @cached_property
    def equivalent(self) -> Duty | None:
        """The steady duty with the same life by Klein 8.1, at the mean speed and angle; None with no wear."""
        if not self._damage_sum:
            return None
        turns = _each(operator.mul, self._share, self._speed)
        swings = _each(lambda turn, angle: turn * maximum(angle, LEAST_LIFE_ANGLE), turns, self._angle)
        speed, angle = _sum(turns) / self.share_sum, _sum(swings) / _sum(turns)
        torque = (self._damage_sum / self.share_sum / wear_per_hour(1, 1, speed, angle)) ** (3 / 10)
        if not (TORQUE.limits.admits(torque) and speed > 0):
            raise InputError("duty", "These values are too extreme. Give those that a real shaft could have.")
        # A mean can pass the largest value by a rounding error, and so leave the formulas' limits.
        return Duty(torque, min(speed, self.top_speed), min(angle, max(self.largest_angle, LEAST_LIFE_ANGLE)))

    def classes(self, most: int) -> list[DutyClass]:
        """Every row in its order; if there are more than `most`, the most damaging, the worst first."""
        indices = range(self.count) if self.count <= most else _largest_at(self._damage, most)
        return [
            DutyClass(
                index + 1,
                float(self._share[index]),
                Duty(*(float(column[index]) for column in self._given[1:])),
                100 * float(self._damage[index]) / (self._damage_sum or 1),
            )
            for index in indices
        ]

    def add_notes(self, working: Working) -> None:
        """Tell the reader how the table was taken."""
        note_share_sum(working, self.share_sum)
        if not self.has_shares:
            working.note("The table has no shares, so every row counts for the same time.")
        if self._has_negatives:
            working.note("Negative values, as in overrun or reverse, count by their size.")

    def _heaviest_after(self, percent: float) -> Duty:
        left_out, (order, times) = self.share_sum * percent / 100 * (1 + 1e-9), self._by_load
        return self._row(order[bisect.bisect_right(times, left_out)])

    @cached_property
    def _by_load(self) -> tuple[Real, Real]:
        """The rows' places, the heaviest first, and the shares that they add up to."""
        if is_array(self._loads):
            order = (-self._loads).argsort(kind="stable")
            return order, self._share[order].cumsum()
        order = sorted(range(self.count), key=self._loads.__getitem__, reverse=True)
        return order, list(accumulate(map(self._share.__getitem__, order)))

    def _row(self, index: int) -> Duty:
        return Duty(*(float(column[index]) for column in (self._torque, self._speed, self._angle)))

    @cached_property
    def _loads(self) -> Real:
        return _each(joint_load.unchecked, self._torque, self._angle)

    @cached_property
    def _has_negatives(self) -> bool:
        return any(_largest(_each(operator.neg, column)) > 0 for column in self._given)

    @cached_property
    def _damage(self) -> Real:
        """Each row's damage to a joint of rating 1. Rating and shock factor scale all rows alike."""
        columns = self._share, self._torque, self._speed, self._angle
        return _each(lambda share, *duty: share * wear_per_hour(1, *duty), *columns)

    @cached_property
    def _damage_sum(self) -> float:
        return _sum(self._damage)


_last_read: list[tuple[Columns, tuple[float | None, float], DutyCycle]] = []


def read_cycle(columns: Columns, angle: float | None = None, least_angle: float = 0) -> DutyCycle:
    """The cycle of a table. The last is kept, so that a key typed in another field does not sum it again."""
    angles = None if "angle" in columns else angle, least_angle
    for known, known_angles, cycle in _last_read:
        if known is columns and known_angles == angles:
            return cycle
    cycle = DutyCycle(columns, *angles)
    _last_read[:] = [(columns, angles, cycle)] if cycle.count <= MOST_ROWS_IN_BROWSER else []
    return cycle


def _each(function: Callable[..., Real], *columns: Real) -> Real:
    return function(*columns) if is_array(columns[0]) else list(map(function, *columns))


def _sum(values: Real) -> float:
    return float(values.sum()) if is_array(values) else math.fsum(values)


def _largest(values: Real) -> float:
    return float(values.max() if is_array(values) else max(values))


def _largest_at(values: Real, count: int) -> list[int]:
    """The places of the `count` largest values, the largest first and equal ones in their order."""
    places: Real = range(len(values))
    if is_array(values):
        least = values[values.argpartition(-count)[-count]]
        places = [*(values > least).nonzero()[0].tolist(), *(values == least).nonzero()[0][:count].tolist()]
    return heapq.nlargest(count, places, key=values.__getitem__)
