"""Which of Kempf's series is strong enough?"""

from typing import Any

from calc.calculators._load import running_torque
from calc.calculators._part_link import link_to
from calc.catalog import current
from calc.core.answer import Answer
from calc.core.errors import InputError
from calc.core.variable import Variable
from calc.core.variables import POWER, SPEED, TORQUE
from calc.core.visuals import Table
from calc.formulas import torque as formulas
from calc.inputs.calculator import calculator
from calc.inputs.fields import Number
from calc.methods import machines as shock
from calc.methods.trials import Trial, first_without_failure, try_each

SERIES = Variable("series", "Smallest Kempf series")
_ALTERNATING = Variable("alternating_torque", "Alternating torque", "M_alt", TORQUE.quantity, TORQUE.limits)
_PULSATING = Variable("pulsating_torque", "Pulsating torque", "M_puls", TORQUE.quantity, TORQUE.limits)
_RATINGS = ("catalogue_torque", "function_torque", "alternating_torque", "pulsating_torque")
# Each optional load's field, the name of its check, and the rating that limits it.
_FURTHER_LOADS = (
    ("peak_torque", "short peak", "catalogue_torque"),
    ("alternating_torque", "alternating torque", "alternating_torque"),
    ("pulsating_torque", "pulsating torque", "pulsating_torque"),
)
_PEAKS, _OWN = "Peaks and fatigue", "Your own figures"


@calculator(
    "Kempf series",
    "The smallest Kempf series that passes both torque comparisons, and any peak or fatigue load.",
    "Kempf 11 to 14",
    fields=(
        Number(POWER, "The drive's power.", example="200", assumed=""),
        Number(SPEED, "The shaft's speed at that power.", example="1000", assumed=""),
        Number(TORQUE, "The drive's torque, in place of power and speed.", assumed="", instead_of="power"),
        shock.driver_field(example="diesel-4-plus", assumed=""),
        shock.driven_field(example="piston-pump", assumed=""),
        Number(formulas.PEAK_TORQUE, "A short peak that recurs, as in first gear.", assumed="", group=_PEAKS),
        Number(_ALTERNATING, "The peak of a torque that keeps reversing.", assumed="", group=_PEAKS),
        Number(_PULSATING, "The peak of a torque that keeps rising from zero.", assumed="", group=_PEAKS),
        Number(
            formulas.SELECTION_TORQUE.within(TORQUE.limits),
            "The mean torque of a duty cycle. It replaces Kempf's estimate from the drive.",
            assumed="",
            group=_OWN,
        ),
        Number(formulas.DRIVER_FACTOR, "Replaces the table's factor.", assumed="", group=_OWN),
        Number(formulas.DRIVEN_FACTOR, "Replaces the table's factor.", assumed="", group=_OWN),
    ),
    results=(
        SERIES,
        formulas.SELECTION_TORQUE,
        formulas.CATALOGUE_TORQUE_REQUIRED,
        formulas.FUNCTION_TORQUE_REQUIRED,
    ),
)
def kempf_series(answer: Answer, **given: Any) -> None:
    mean = given["selection_torque"]
    if mean is None:
        drive = running_torque(answer, given["power"], given["torque"], given["speed"])
        mean = answer.step(formulas.selection_torque, drive)
    else:
        if given["power"] or given["torque"]:
            answer.note("Your selection torque is used; the drive's power or torque is not.")
        if given["peak_torque"] is None:
            answer.note("A mean hides the peaks: give the cycle's largest torque as the peak.", "warning")
    answer.give(formulas.SELECTION_TORQUE, mean)
    if not (given["driver"] or given["driver_factor"]):
        raise InputError("driver", "Choose the driving machine, or give its shock factor.")
    first = given["driver_factor"] or _from_table(answer, shock.kempf_driver_factor(given["driver"]))
    second = given["driven_factor"] or _from_table(answer, shock.kempf_driven_factor(given["driven"]))
    if first is None or second is None:
        answer.give(SERIES, None)
        return
    catalogue = answer.derive(formulas.catalogue_torque_required, mean, first, second)
    function = answer.derive(formulas.function_torque_required, catalogue)

    def judge(trial: Trial) -> None:
        trial.check_limit("catalogue torque", catalogue, "catalogue_torque", "Kempf 13", strict=True)
        trial.check_limit("function torque", function, "function_torque", "Kempf 14", strict=True)
        for field, name, rating in _FURTHER_LOADS:
            if given[field] is not None:
                trial.check_limit(name, given[field], rating, "Kempf, table 1")

    _choose(answer, try_each(current().parts_of("kempf/series"), judge))


def _from_table(answer: Answer, factor: shock.Shock) -> float | None:
    if factor.value is None:
        answer.note(f"{factor.reason} Give a factor under “{_OWN}”.", "warning")
    else:
        answer.note(f"Shock factor from Kempf's table. {factor.reason}")
    return factor.value


def _choose(answer: Answer, trials: list[Trial]) -> None:
    if not trials:
        answer.give(SERIES, None)
        answer.note("This catalogue holds no Kempf parts, so no series is named.")
        return
    chosen = first_without_failure(trials)
    shown = chosen or trials[-1]
    shown.report(answer, f"Series {shown.part.code}")
    answer.give(SERIES, chosen.part.code if chosen else "none")
    link_to(answer, chosen.part if chosen else None)
    answer.note("Only strength is judged. Our copy has no life, angle limits or lengths for Kempf's series.")
    columns = [shown.part.family.columns[name] for name in _RATINGS]
    heads = [Variable(column.name, column.label, column.symbol, TORQUE.quantity) for column in columns]
    place = trials.index(shown)
    rows = [
        (trial.part.code, trial.verdict, *map(trial.part.number, _RATINGS))
        for trial in trials[max(place - 2, 0) : place + 3]
    ]
    heads = [Variable("series", "Series"), Variable("verdict", "Verdict"), *heads]
    answer.show(Table("The neighbouring series", heads, rows))
