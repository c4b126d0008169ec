"""The verdict on one part: which checks it gets, and with which flange and second piece."""

import functools

from calc.catalog import SHAFT_KINDS, Part, current
from calc.core.answer import Working
from calc.core.checks import Check
from calc.methods.verdict import Unrecorded, Verdict, sheet
from calc.parts.fits import same_size
from calc.selection.demand import Demand, Inputs, Room
from calc.selection.flanges import check_flange, flanges_to_try, with_flange
from calc.selection.lengths import check_lengths
from calc.selection.motion import check_motion, check_whirling
from calc.selection.strength import check_strength
from calc.selection.surroundings import check_surroundings
from calc.shaft import Masses, shaft_masses

STATUS_ORDER = {"pass": 0, "not-rated": 1, "fail": 2}
KINDS = {"cardan": "cardan-shaft", "cv": "cv-shaft"}

_CHECKS = (check_strength, check_motion, check_whirling, check_lengths, check_flange, check_surroundings)
_MASSES_KEPT = 1024
_NOT_WEIGHED = ("inertia", "stiffness")


def is_first_piece(part: Part) -> bool:
    """Whether the part has one joint and a centre bearing, and so needs a second shaft."""
    return part.number("joint_count") == 1 and part.flag("centre_bearing")


def is_whole(part: Part) -> bool:
    """Whether the part joins two machines by itself, which takes two joints."""
    return part.kind in SHAFT_KINDS and part.number("joint_count") != 1


def candidates(inputs: Inputs) -> list[Part]:
    """The shafts of the kind and makers wanted, in the catalogue's order."""
    kinds = (KINDS[inputs["kind"]],) if inputs["kind"] else SHAFT_KINDS
    makers = inputs["makers"] or current().makers
    return [
        part
        for part in current().parts
        if part.kind in kinds
        and part.maker.id in makers
        and (is_whole(part) or (inputs["centre_bearing"] and is_first_piece(part)))
    ]


def judge(part: Part, demand: Demand, kind: type[Verdict] = Verdict) -> Verdict:
    """Make every check that the demand calls for. Of several flanges, the smallest of the best counts."""
    if is_first_piece(part):
        return _in_two_pieces(part, demand, kind)
    if not is_whole(part):
        verdict = kind(part, demand)
        remark = "This is no complete shaft, so it has no verdict of its own. Check a shaft of its size."
        verdict.check(Check("Complete shaft", sheet(part), "not-rated", remark))
        return verdict
    return _with_best_flange(part, demand, kind)


def weigh(verdict: Verdict) -> Verdict:
    """Give the verdict the mass of the shaft as it would be ordered, where the data supports one."""
    length = verdict.order_length or verdict.demand.room.length
    if length and verdict.part.kind in SHAFT_KINDS:
        masses, working = _masses(verdict.part, length, verdict.is_recorded)
        verdict.mass, verdict.mass_remark = masses.mass, "" if masses.mass else masses.remark
        verdict.steps += working.steps
        for note in working.notes:
            verdict.note(*note)
    if verdict.mass and verdict.second_piece:
        second = weigh(verdict.second_piece).mass
        verdict.mass = second and verdict.mass + second
    return verdict


@functools.lru_cache(_MASSES_KEPT)
def _masses(part: Part, length: float, is_recorded: bool) -> tuple[Masses, Working]:
    """Kept, because most keystrokes change no length. Inertia and stiffness play no part here."""
    values = {name: value for name, value in part.values.items() if name not in _NOT_WEIGHED}
    marks = tuple(mark for mark in part.marks if mark.field not in _NOT_WEIGHED)
    working = Working() if is_recorded else Unrecorded()
    return shaft_masses(working, part._replace(values=values, marks=marks), length), working


def _with_best_flange(part: Part, demand: Demand, kind: type[Verdict]) -> Verdict:
    flanges: list[Part | None] = [*flanges_to_try(part, demand.inputs)] or [None]
    return _best([_one_shaft(part, flange, demand, kind) for flange in flanges])


def _best(verdicts: list[Verdict]) -> Verdict:
    if len(verdicts) == 1:
        return verdicts[0]
    return min(verdicts, key=lambda verdict: (STATUS_ORDER[verdict.status], len(verdict.objections)))


def _one_shaft(part: Part, flange: Part | None, demand: Demand, kind: type[Verdict]) -> Verdict:
    verdict = kind(with_flange(part, flange) if flange else part, demand)
    verdict.flange = flange
    if flange and verdict.part is not part:
        verdict.note(
            "This flange yoke is not of the standard length, so the listed lengths are shifted to suit."
        )
    for add_checks in _CHECKS:
        add_checks(verdict)
        if verdict.stops_at_failure and verdict.status == "fail":
            return verdict
    if part.flag("centre_bearing"):
        _check_support(verdict)
    return verdict


def _check_support(verdict: Verdict) -> None:
    if verdict.demand.inputs["centre_bearing"]:
        verdict.note(
            "Each of the three joints is taken to run at your angle. Three joints turn evenly only if their "
            "angles and yokes suit each other: check the layout.",
            "warning",
        )
    else:
        remark = "Its centre bearing needs a support. If you have one, tick “A centre bearing can be fitted”."
        verdict.check(Check("Centre bearing", sheet(verdict.part), "not-rated", remark))


def _in_two_pieces(first: Part, demand: Demand, kind: type[Verdict]) -> Verdict:
    """Each piece takes half the length; the second, a shaft of the same size, takes all the travel."""
    length, travel, assembly_travel = demand.room
    half = length and length / 2
    verdict = _with_best_flange(first, demand._replace(room=Room(half, 0, 0)), kind)
    if verdict.stops_at_failure and verdict.status == "fail":
        return verdict
    rest = demand._replace(room=Room(half, travel, assembly_travel))
    # The centre bearing holds the first piece axially, so the second needs a slip.
    partners = [
        part
        for part in same_size(first)
        if is_whole(part) and part.body and part.flag("telescopic") and not part.flag("centre_bearing")
    ]
    if not partners:
        remark = f"No shaft with a slip is listed in its size. Ask {first.maker.name} for the second piece."
        verdict.check(Check("Second piece", sheet(first), "not-rated", remark))
        return verdict
    second = verdict.second_piece = _best([_with_best_flange(part, rest, kind) for part in partners])
    verdict.life = verdict.life and second.life and min(verdict.life, second.life)
    own = {check._replace(rule="") for check in verdict.checks}
    further = [check for check in second.checks if check._replace(rule="") not in own]
    verdict.checks += [check._replace(name=f"{check.name}, second piece") for check in further]
    verdict.steps += [
        step._replace(result=step.result._replace(label=f"Second piece: {step.result.label}"))
        for step in second.steps
        if step not in verdict.steps
    ]
    for note in second.notes:
        verdict.note(*note)
    return verdict
