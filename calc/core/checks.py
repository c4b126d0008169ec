"""A demand set against a limit, under somebody's rule."""

from typing import Literal, NamedTuple

from calc.core.units import NUMBER, TEMPERATURE, Quantity

Status = Literal["pass", "fail", "not-rated"]

# A demand that equals its limit must not fail on the last bit of a float.
_ROUNDING = 1e-12


class Check(NamedTuple):
    """One verdict. Build it with `at_most` or `at_least`, or directly if it compares no numbers.

    Attributes:
        name: What is checked, such as "Critical speed".
        rule: Whose rule it is, such as "Klein 8.4".
        remark: What the reader should know; for "not-rated", what is missing and how to get it.
        is_minimum: The limit is a least value, not a greatest.
    """

    name: str
    rule: str
    status: Status
    remark: str = ""
    demand: float | None = None
    limit: float | None = None
    quantity: Quantity = NUMBER
    is_minimum: bool = False

    @property
    def utilisation(self) -> float | None:
        """The share of the limit that is used, 1 at the limit; None where a ratio means nothing."""
        if self.demand is None or self.limit is None or self.quantity is TEMPERATURE:
            return None
        used, available = (self.limit, self.demand) if self.is_minimum else (self.demand, self.limit)
        return used / available if available > _ROUNDING else None

    def to_data(self) -> dict[str, object]:
        """The check as plain data, in the trade's units."""
        return {
            "name": self.name,
            "status": self.status,
            "rule": self.rule,
            "demand": self.demand,
            "limit": self.limit,
            "limit_is": "minimum" if self.is_minimum else "maximum",
            "unit": self.quantity.unit,
            "utilisation": self.utilisation,
            "remark": self.remark,
        }


def _status(smaller: float | None, larger: float | None, strict: bool) -> Status:
    if smaller is None or larger is None:
        return "not-rated"
    holds = smaller < larger if strict else smaller <= larger + _ROUNDING * abs(larger)
    return "pass" if holds else "fail"


def at_most(
    name: str,
    demand: float | None,
    limit: float | None,
    quantity: Quantity,
    rule: str,
    remark: str = "",
    strict: bool = False,
) -> Check:
    """Passes if the demand does not exceed the limit (`strict`: stays below it); not rated without both."""
    return Check(name, rule, _status(demand, limit, strict), remark, demand, limit, quantity)


def at_least(
    name: str, demand: float | None, limit: float | None, quantity: Quantity, rule: str, remark: str = ""
) -> Check:
    """Passes if the demand reaches the limit; not rated without both."""
    return Check(name, rule, _status(limit, demand, False), remark, demand, limit, quantity, True)
