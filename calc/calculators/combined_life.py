"""What life follows from the lives in several classes of running?"""

import heapq
import math

from calc.calculators import _damage
from calc.core.answer import Answer
from calc.core.limits import Limits
from calc.core.variables import LIFE, TIME_SHARE
from calc.formulas import life as formulas
from calc.inputs.calculator import calculator
from calc.inputs.fields import Columns, Rows
from calc.inputs.tables.columns import NumberColumn
from calc.methods.duty import SHARE_ALIASES, note_share_sum, sum_of_shares

_CLASS_LIFE = formulas.CLASS_LIFE.within(Limits(0.001, 1e12))


@calculator(
    "Life from known lives",
    "The life under a duty cycle whose classes' lives you have read from a maker's diagram.",
    "Elbe 6.3",
    fields=(
        Rows(
            "classes",
            "Classes",
            "Each class's share of the time, and the hours that the joint would last in it alone.",
            (
                NumberColumn(TIME_SHARE, False, SHARE_ALIASES),
                NumberColumn(_CLASS_LIFE, False, ("hours", "Lebensdauer")),
            ),
            "class",
            example="60;6900\n10;1200\n30;40000",
        ),
    ),
    results=(LIFE,),
)
def combined_life(answer: Answer, classes: Columns) -> None:
    shares, lives = classes["share"], classes["life"]
    share_sum = sum_of_shares("classes", shares)
    note_share_sum(answer, share_sum)
    damages = list(map(formulas.class_damage.unchecked, shares, lives))
    total = math.fsum(damages)
    listed = list(range(classes.count))
    if classes.count <= _damage.MOST_CLASSES_WORKED:
        worked = {i + 1: _damage.step_damage(answer, i + 1, shares[i], lives[i]) for i in listed}
        _damage.step_damage_sum(answer, worked)
    elif classes.count > _damage.MOST_CLASSES_LISTED:
        listed = heapq.nlargest(_damage.MOST_CLASSES_LISTED, listed, key=damages.__getitem__)
    answer.derive(formulas.combined_life, total, share_sum)
    rows = [(i + 1, 100 * damages[i] / total, (shares[i], lives[i])) for i in listed]
    _damage.show_classes(answer, classes.count, (TIME_SHARE, _CLASS_LIFE), rows)
