"""One vocabulary of machines, and the shock factor that each maker's own table gives for it."""

from collections.abc import Collection
from typing import NamedTuple, Unpack

from calc.catalog import Row, current
from calc.core.text import format_number
from calc.inputs.fields import Choice
from calc.inputs.fields.base import FieldOptions


class _Driver(NamedTuple):
    """A label, and the row of each maker's table (for GKN, the column); None where it has none."""

    label: str
    klein: str | None
    elbe: str | None
    kempf: str | None
    gkn: str | None


class _Driven(NamedTuple):
    label: str
    gkn: str | None
    kempf: str | None = None
    klein: str | None = None


def _engine(key: str, label: str, gkn: str) -> tuple[str, _Driver]:
    return key, _Driver(label, key, key, key.partition("-")[0], gkn)


_DRIVERS = dict(
    [
        ("electric", _Driver("Electric motor", "electric", "electric", "electric", "electric")),
        ("turbine", _Driver("Turbine", None, "electric", "turbine", None)),
        _engine("petrol-1-3", "Petrol, 1–3 cylinders", "engine_1_3"),
        _engine("petrol-4-plus", "Petrol, 4+ cylinders", "engine_4_plus"),
        _engine("diesel-1-3", "Diesel, 1–3 cylinders", "engine_1_3"),
        _engine("diesel-4-plus", "Diesel, 4+ cylinders", "engine_4_plus"),
        ("converter", _Driver("Engine with a torque converter", "converter", None, None, None)),
    ]
)
_DRIVEN = {
    "centrifugal-pump": _Driven("Centrifugal pump", "uniform"),
    "fan": _Driven("Fan", "uniform"),
    "generator": _Driven("Generator", "uniform", "generator"),
    "stirrer": _Driven("Stirrer", "light"),
    "conveyor": _Driven("Conveyor", "light"),
    "lift": _Driven("Lift", "uneven"),
    "winch": _Driven("Winch", "uneven"),
    "mixer": _Driven("Mixer", "uneven"),
    "drying-drum": _Driven("Drying drum", "shocks"),
    "piston-pump": _Driven("Piston pump", "shocks", "piston-pump"),
    "compressor-1-3": _Driven("Compressor, 1–3 cylinders", "shocks", "compressor", "compressor-1-3"),
    "compressor-4-plus": _Driven("Compressor, 4+ cylinders", "shocks", "compressor", "compressor-4-plus"),
    "compactor": _Driven("Compactor", "heavy-shocks"),
    "hammer": _Driven("Hammer", "heavy-shocks"),
    "press": _Driven("Press", "heavy-shocks"),
    "rolling-mill": _Driven("Rolling mill", None, "rolling-mill"),
    "other": _Driven("Another machine", None),
}

DRIVERS = {key: driver.label for key, driver in _DRIVERS.items()}
DRIVEN_MACHINES = {key: driven.label for key, driven in _DRIVEN.items()}
COUPLINGS = {"rigid": "Rigid", "flexible": "Flexible"}


def driver_field(keys: Collection[str] = DRIVERS, **options: Unpack[FieldOptions]) -> Choice:
    """The field `driver`, with all of `DRIVERS` or those in `keys`."""
    among = {key: DRIVERS[key] for key in keys}
    return Choice("driver", "Driving machine", "What turns the shaft.", among, **options)


def driven_field(**options: Unpack[FieldOptions]) -> Choice:
    """The field `driven`."""
    return Choice("driven", "Driven machine", "What the shaft turns.", DRIVEN_MACHINES, **options)


def coupling_field(**options: Unpack[FieldOptions]) -> Choice:
    """The field `coupling`."""
    hint = "Flexible, if a rubber coupling lies between the drive and the shaft."
    return Choice("coupling", "Coupling", hint, COUPLINGS, **options)


class Shock(NamedTuple):
    """A maker's shock factor. `reason` says how it was read from the table, or why `value` is None."""

    value: float | None
    reason: str
    source: str


def shock_factor(method: str, driver: str, driven: str | None = None, coupling: str = "rigid") -> Shock:
    """The factor of the maker whose method this is; for Kempf, the sum of its two. A range gives its top.

    >>> [shock_factor(m, "diesel-4-plus", "piston-pump").value for m in ("klein", "elbe", "gkn", "kempf")]
    [2.0, 2.0, 1.4, 3.5]
    """
    machines = _DRIVERS[driver], _DRIVEN[driven or "other"]
    if method == "klein":
        return _klein(*machines, coupling)
    if method == "elbe":
        return _elbe(machines[0], coupling)
    if method == "gkn":
        return _gkn(*machines)
    if method == "kempf":
        return _kempf(kempf_driver_factor(driver), kempf_driven_factor(driven))
    return Shock(None, "This maker names no sizing method, so it has no shock factors.", "")


def kempf_driver_factor(driver: str) -> Shock:
    """Kempf's k₁."""
    machine, source = _DRIVERS[driver], "Kempf 13"
    if machine.kempf is None:
        return _no_entry("Kempf", machine, source)
    row = current().table("kempf/driver-shock-factors").row(machine.kempf)
    return _read(row, "factor", "factor", str(row.text("drive")), source)


def kempf_driven_factor(driven: str | None) -> Shock:
    """Kempf's k₂."""
    machine, source = _DRIVEN[driven or "other"], "Kempf 13"
    if machine.kempf is None:
        return _no_entry("Kempf", machine, source)
    row = current().table("kempf/driven-shock-factors").row(machine.kempf)
    return _read(row, "factor_min", "factor_max", str(row.text("load")), source)


def _no_entry(maker: str, machine: _Driver | _Driven, source: str) -> Shock:
    if machine is _DRIVEN["other"]:
        return Shock(
            None, f"{maker}'s factor depends on the driven machine, and none of its list is named.", source
        )
    return Shock(None, f"{maker}'s table has no entry for “{machine.label}”.", source)


def _read(row: Row, low_column: str, high_column: str, entry: str, source: str) -> Shock:
    low, high = row.number(low_column) or 0, row.number(high_column) or 0
    span = f", the top of its range from {format_number(low)}" if low < high else ""
    return Shock(high, f"{entry}: {format_number(high)}{span}.", source)


def _klein(driver: _Driver, driven: _Driven, coupling: str) -> Shock:
    source = "Klein 8.1"
    if driver.klein is None:
        return _no_entry("Klein", driver, source)
    rows = [current().table("klein/shock-factors").row(key) for key in (driver.klein, driven.klein) if key]
    row = max(rows, key=lambda row: row.number(coupling) or 0)
    shock = _read(row, coupling, coupling, f"{row.text('drive')}, {coupling} coupling", source)
    scope = (
        "Klein lists drives and compressors in one table; we take the larger factor."
        if driven.klein
        else "It leaves out shocks from the driven machine."
    )
    return shock._replace(reason=f"{shock.reason} {scope}")


def _elbe(driver: _Driver, coupling: str) -> Shock:
    source = "Elbe 6.2"
    if driver.elbe is None:
        return _no_entry("Elbe", driver, source)
    row = current().table("elbe/shock-factors").row(driver.elbe)
    low = "rigid_min" if coupling == "rigid" else coupling
    shock = _read(row, low, coupling, f"{row.text('drive')}, {coupling} coupling", source)
    return shock._replace(reason=f"{shock.reason} It leaves out shocks from the driven machine.")


def _gkn(driver: _Driver, driven: _Driven) -> Shock:
    source = "GKN, table 1"
    if driver.gkn is None or driven.gkn is None:
        return _no_entry("GKN", driven if driver.gkn else driver, source)
    table = current().table("gkn/shock-factors")
    entry = f"{table.columns[driver.gkn].label}, driving a {driven.label.lower()}"
    return _read(table.row(driven.gkn), driver.gkn, driver.gkn, entry, source)


def _kempf(first: Shock, second: Shock) -> Shock:
    if first.value is None or second.value is None:
        return second if first.value else first
    return Shock(
        first.value + second.value, f"{first.reason} {second.reason} The two are added.", first.source
    )
