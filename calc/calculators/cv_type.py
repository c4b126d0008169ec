"""Which types of CV shaft suit a plunge, speed, angle and inclination?"""

from typing import NamedTuple

from calc.calculators._cv_checks import heat_check, running_angle_check
from calc.catalog import current
from calc.core.answer import Answer
from calc.core.checks import Check, at_least, at_most
from calc.core.errors import InputError
from calc.core.limits import Limits
from calc.core.text import joined, phrase
from calc.core.variable import Variable
from calc.core.variables import ANGLE, LENGTH, SPEED
from calc.core.visuals import Table
from calc.formulas.torque import PEAK_TORQUE
from calc.inputs.calculator import calculator
from calc.inputs.fields import Number
from calc.methods.maker_limits import maker_limit
from calc.methods.trials import Trial, try_each
from calc.methods.whirling import shaft_speeds
from calc.shaft.cv_joints import axial_travel, joints_of

TYPES = Variable("types", "GKN types that suit")
_SHAFTS = Variable("shafts", "The shafts that suit")
_TRAVEL = Variable("travel", "Change of length", "Δl_ax", LENGTH.quantity, Limits(0, 5000))
_INCLINATION = Variable("inclination", "Inclination of the shaft", "α_inc", ANGLE.quantity, Limits(0, 90))
_COLUMNS = (Variable("type", "Type"), Variable("verdict", "Verdict"), Variable("reason", "Sizes, or why not"))
_DATA_SHEET = "GKN, data sheet"


class _Wishes(NamedTuple):
    speed: float
    angle: float
    peak_angle: float
    travel: float
    inclination: float
    length: float | None
    peak_torque: float | None


@calculator(
    "CV shaft type",
    "The types of GKN shaft that suit a plunge, speed, angle and inclination, and why the others do not.",
    "GKN, selection criteria",
    fields=(
        Number(SPEED, "The highest speed.", example="1500"),
        Number(ANGLE, "The larger joint angle in continuous running.", example="6"),
        Number(
            Variable("peak_angle", "Largest angle, briefly", "β_brief", ANGLE.quantity, ANGLE.limits),
            "At the end of the machine's travel.",
            example="14",
            assumed="the running angle",
        ),
        Number(
            _TRAVEL, "The longest less the shortest distance between the flanges.", example="20", default="0"
        ),
        Number(_INCLINATION, "0° is level, 90° upright.", default="0"),
        Number(
            LENGTH,
            "At mid-travel; checks least length and critical speed.",
            example="800",
            assumed="not checked",
        ),
        Number(PEAK_TORQUE, "A brief shock; checks the static torque.", assumed="not checked"),
    ),
    results=(TYPES, _SHAFTS),
    sketch="cv-sketch",
)
def cv_type(
    answer: Answer,
    speed: float,
    angle: float,
    peak_angle: float | None,
    travel: float,
    inclination: float,
    length: float | None,
    peak_torque: float | None,
) -> None:
    if peak_angle is not None and peak_angle < angle:
        raise InputError("peak_angle", "The largest angle cannot be less than the running angle.")
    if length is not None and not (travel < length and LENGTH.limits.admits(length + travel / 2)):
        raise InputError("length", "No shaft of this length can change its length by that much.")
    wishes = _Wishes(speed, angle, peak_angle or angle, travel, inclination, length, peak_torque)
    parts = [part for part in current().parts if part.maker.id == "gkn" and part.kind == "cv-shaft"]
    answer.check(running_angle_check("Running angle", angle))
    if not parts:
        answer.give(TYPES, None)
        answer.note("This catalogue holds no GKN parts, so no type is named.")
        return
    trials = try_each(parts, lambda trial: _judge(trial, wishes))
    suited = [trial for trial in trials if not trial.failures]
    answer.give(TYPES, ", ".join(dict.fromkeys(trial.part.family.key for trial in suited)) or "none")
    answer.give(_SHAFTS, [{"id": t.part.id, "code": t.part.code, "status": t.working.status} for t in suited])
    if not suited:
        answer.check(Check("A type that suits", _DATA_SHEET, "fail", "The table says what rules out each."))
    _advise(answer, wishes, suited)
    families = dict.fromkeys(part.family for part in parts)
    rows = [_row([trial for trial in trials if trial.part.family is family], travel) for family in families]
    answer.show(Table("Every type", _COLUMNS, sorted(rows, key=lambda row: row[1].status == "fail")))


def _judge(trial: Trial, wishes: _Wishes) -> None:
    part, working = trial
    trial.check_limit("speed", wishes.speed, "speed_max", _DATA_SHEET)
    trial.check_limit("angle", wishes.peak_angle, "angle_max", _DATA_SHEET)
    most_travel = max((axial_travel(part) or 0, *part.numbers("slip_options")))
    working.uses(part, "plunge", "slip")
    working.check(at_most("change of length", wishes.travel, most_travel, LENGTH.quantity, _DATA_SHEET))
    if "fixed" not in joints_of(part):
        steepest = maker_limit("gkn", "plunging_slope_max")
        working.check(
            at_most("inclination", wishes.inclination, steepest, ANGLE.quantity, "GKN, selection criteria")
        )
    heat = (heat_check("speed × angle", joint, wishes.speed, wishes.angle) for joint in joints_of(part))
    working.check(min(heat, key=lambda check: check.limit or 0))
    if wishes.peak_torque is not None:
        trial.check_limit("peak torque", wishes.peak_torque, "static_torque", _DATA_SHEET)
    if wishes.length is not None:
        # A slip's least length is the closed one; plunging joints are listed at mid-travel.
        ordered = wishes.length - (wishes.travel / 2 if part.flag("telescopic") else 0)
        working.uses(part, "length_min")
        working.check(at_least("length", ordered, part.number("length_min"), LENGTH.quantity, _DATA_SHEET))
        longest = maker_limit("gkn", "shaft_length_max")
        working.check(at_most("length", ordered, longest, LENGTH.quantity, "GKN, product range"))
        if not trial.failures:
            working.check(shaft_speeds(working, part, wishes.length + wishes.travel / 2).check(wishes.speed))


def _advise(answer: Answer, wishes: _Wishes, suited: list[Trial]) -> None:
    if wishes.inclination > maker_limit("gkn", "plunging_slope_max"):
        answer.note("A shaft this steep needs a fixed joint. Put it at the lower end.")
    if any(_needs_longer_slip(trial, wishes.travel) for trial in suited):
        answer.note(
            "Sizes marked * need a longer slip than the standard one. Ask GKN for their least length."
        )
    answer.note(
        "A data sheet's greatest speed, angle and torque are not for continuous running, and must not "
        "come together. Life is a separate check."
    )
    for trial in suited:
        for note in trial.working.notes:
            if note.kind == "doubt":
                answer.note(*note)


def _row(trials: list[Trial], travel: float) -> tuple[str, Check, str]:
    family = trials[0].part.family
    title = f"{family.key}: {family.title}"
    if suited := [trial for trial in trials if not trial.failures]:
        weakest = max(suited, key=lambda trial: trial.working.status != "pass")
        sizes = (f"{t.part.text('size')}{'*' if _needs_longer_slip(t, travel) else ''}" for t in suited)
        return title, weakest.verdict, ", ".join(sizes)
    closest = min(trials, key=lambda trial: max(check.utilisation or 0 for check in trial.failures))
    return title, closest.verdict, joined("; ", [_reason(check) for check in closest.failures])


def _needs_longer_slip(trial: Trial, travel: float) -> bool:
    return travel > (axial_travel(trial.part) or 0)


def _reason(check: Check) -> str:
    bound = "least" if check.is_minimum else "most"
    return phrase("{} at {} {}", check.name.lower(), bound, check.quantity.show(check.limit or 0))
