"""The shock factor that holds under each sizing method: typed in, from the maker's table, or assumed."""

import functools
from collections.abc import Mapping
from typing import Any, NamedTuple

from calc.methods.machines import (
    DRIVEN_MACHINES,
    Shock,
    kempf_driven_factor,
    kempf_driver_factor,
    shock_factor,
)

_SMOOTH_DRIVER = "electric"
_SMOOTH_DRIVEN = "centrifugal-pump"
_IMPACT_MACHINES = ("compactor", "hammer", "press", "rolling-mill")


class Shocks(NamedTuple):
    """Each method's factor; Kempf has one for the drive and one for the driven machine."""

    klein: Shock
    gkn: Shock
    elbe: Shock
    kempf_driver: Shock
    kempf_driven: Shock

    def in_words(self) -> str:
        """The factors of the makers that have shafts, such as "Klein 2; GKN 1.4; Kempf 2 + 1.5"."""
        klein, gkn, _, driver, driven = (f"{shock.value:g}" if shock.value else "unlisted" for shock in self)
        return f"Klein {klein}; GKN {gkn}; Kempf {driver} + {driven}"


def read_shocks(inputs: Mapping[str, Any]) -> Shocks:
    """The factors for the machines in the form. A machine that is not named counts as smooth."""
    driver, driven, coupling = inputs["driver"] or _SMOOTH_DRIVER, inputs["driven"], inputs["coupling"]
    single = functools.partial(_typed_or, inputs["shock_factor"])
    smooth = Shock(1.0, "No driven machine is named, so k_2 is taken as 1.", "Kempf 13")
    return Shocks(
        single(_klein(driver, driven, coupling)),
        single(shock_factor("gkn", driver, driven or _SMOOTH_DRIVEN, coupling)),
        single(shock_factor("elbe", driver, driven, coupling)),
        _typed_or(inputs["driver_factor"], kempf_driver_factor(driver)),
        _typed_or(inputs["driven_factor"], kempf_driven_factor(driven) if driven else smooth),
    )


def _klein(driver: str, driven: str | None, coupling: str) -> Shock:
    """Klein's table goes by the drive, and its example takes the driven machine to be free of impacts."""
    shock = shock_factor("klein", driver, driven, coupling)
    if driven is None or driven not in _IMPACT_MACHINES:
        return shock
    reason = f"Klein's table does not cover the impacts of a {DRIVEN_MACHINES[driven].lower()}."
    return Shock(None, reason, shock.source)


def _typed_or(typed: float | None, from_table: Shock) -> Shock:
    return from_table if typed is None else Shock(typed, f"Typed in: {typed:g}.", from_table.source)
