"""The rules for joint angles, each under the name of its source.

Spicer's are those of spicerparts.com/calculators/driveline-operating-angle-calculator. The acceleration
limits are those of github.com/anderjeff/PSS.DriveshaftCalculations, which names no source for them.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from calc.core import units
from calc.core.checks import Check, at_least, at_most
from calc.core.text import joined, phrase
from calc.core.units import ANGULAR_ACCELERATION
from calc.formulas.joint import acceleration_max
from calc.formulas.layout import inertia_acceleration
from calc.layout.analysis import Analysis
from calc.methods.evenness import check_equivalent_angle

SPICER = "Spicer"
PSS = "PSS"

LEAST_ANGLE = 0.5  # degrees
END_DIFFERENCE = 1.0  # degrees
ANGLE_AT_SPEED = {1500: 11.5, 2000: 8.7, 2500: 7.0, 3000: 5.8, 3500: 5.0, 4000: 4.2, 4500: 3.7, 5000: 3.2}


class Allowance(NamedTuple):
    """An acceleration in rad/s² that is allowed, and the most that is tolerated."""

    allowed: float
    utmost: float


TORSIONAL = Allowance(300, 500)
INERTIAL = Allowance(1000, 2000)

# An angle that was typed at a limit must not miss it by the rounding of the geometry.
_DECIMALS = 9


def tabulated_speed(speed: float) -> int:
    """The column of Spicer's table for a speed: the next one up, or the last."""
    return min((column for column in ANGLE_AT_SPEED if column >= speed), default=max(ANGLE_AT_SPEED))


class _Demand(NamedTuple):
    value: float
    place: str


def _demands(
    analyses: Sequence[Analysis], values: Callable[[Analysis], Sequence[float]], part: str = ""
) -> list[_Demand]:
    """Every value in every state, with a sentence on where it occurs if there is more than one place."""
    demands = []
    for analysis in analyses:
        own = values(analysis)
        for number, value in enumerate(own, 1):
            places = [f"{part} {number}"] * (len(own) > 1) + [analysis.state.name] * (len(analyses) > 1)
            demands.append(_Demand(round(value, _DECIMALS), f"Worst: {', '.join(places)}." if places else ""))
    return demands


def _largest(demands: Sequence[_Demand]) -> _Demand:
    return max(demands, key=lambda demand: demand.value)


def _remark(*sentences: str) -> str:
    return joined(" ", [sentence for sentence in sentences if sentence])


def judge(analyses: Sequence[Analysis], speed: float, least_angle: float) -> list[Check]:
    """Every rule on joint angles, each in the load state that is worst for it."""
    equivalent = _largest(_demands(analyses, lambda analysis: [analysis.equivalent_angle]))
    angles = _demands(analyses, lambda analysis: analysis.angles, "joint")
    smallest = min(angles, key=lambda demand: demand.value)
    checks = [
        check_equivalent_angle(equivalent.value, remark=equivalent.place),
        at_least(
            "Least joint angle",
            smallest.value,
            LEAST_ANGLE,
            units.ANGLE,
            SPICER,
            smallest.place,
            id="least-angle",
        ),
    ]
    if least_angle > LEAST_ANGLE:
        name, (value, place) = "Your least joint angle", smallest
        checks.append(
            at_least(name, value, least_angle, units.ANGLE, "your input", place, id="own-least-angle")
        )
    has_shafts = len(analyses[0].angles) > 1
    if has_shafts:
        value, place = _largest(_demands(analyses, lambda analysis: analysis.end_differences, "shaft"))
        checks.append(
            at_most(
                "Difference between a shaft's ends",
                value,
                END_DIFFERENCE,
                units.ANGLE,
                SPICER,
                place,
                id="end-difference",
            )
        )
    checks.append(_angle_at_speed(_largest(angles), speed))
    torsional = acceleration_max(speed, equivalent.value)
    checks.append(_acceleration("torsional", torsional, equivalent.place, TORSIONAL))
    if has_shafts:
        drive = _largest(_demands(analyses, lambda analysis: [analysis.drive_angle]))
        coast = _largest(_demands(analyses, lambda analysis: [analysis.coast_angle]))
        for kind, (angle, place) in (("drive", drive), ("coast", coast)):
            checks.append(_acceleration(kind, inertia_acceleration(speed, angle), place, INERTIAL))
    return checks


def _angle_at_speed(largest: _Demand, speed: float) -> Check:
    """The table is never extended: outside it, only the verdict that its last entry implies is given."""
    column = tabulated_speed(speed)
    limit: float | None = ANGLE_AT_SPEED[column]
    exceeds = largest.value > ANGLE_AT_SPEED[column]
    entry = phrase("{} at {}", units.ANGLE.show(ANGLE_AT_SPEED[column]), units.SPEED.show(column))
    reading = "" if speed == column else phrase("The table's nearest entry on the safe side is {}.", entry)
    if speed > column:
        limit, reading = limit if exceeds else None, phrase("The table ends with {}.", entry)
    elif speed < min(ANGLE_AT_SPEED) and exceeds:
        limit, reading = None, phrase("The table starts with {}. Ask the joint's maker.", entry)
    return at_most(
        "Joint angle at this speed",
        largest.value,
        limit,
        units.ANGLE,
        SPICER,
        _remark(largest.place, reading),
        id="angle-at-speed",
    )


def _acceleration(kind: str, value: float, place: str, allowance: Allowance) -> Check:
    tolerated = ""
    if allowance.allowed < value <= allowance.utmost:
        tolerated = phrase("It is within the utmost value, {}.", ANGULAR_ACCELERATION.show(allowance.utmost))
    name, remark = f"{kind.capitalize()} acceleration", _remark(place, tolerated)
    return at_most(
        name, value, allowance.allowed, ANGULAR_ACCELERATION, PSS, remark, id=f"{kind}-acceleration"
    )


def failing(checks: Sequence[Check]) -> list[str]:
    """The names of the rules that are broken."""
    return [check.name for check in checks if check.status == "fail"]
