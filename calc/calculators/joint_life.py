"""How long does a joint last in a steady duty?"""

from calc.calculators._steady_duty import DUTY_FIELDS, SHOCK_FIELD, note_least_angle
from calc.core.answer import Answer
from calc.core.checks import at_most
from calc.core.numeric import evenly_spaced
from calc.core.variables import LIFE, RATING, TORQUE
from calc.core.visuals import Chart, Marker, Series
from calc.formulas.life import bearing_life, joint_load
from calc.inputs.calculator import calculator
from calc.inputs.fields import Number


@calculator(
    "Joint life",
    "The hours that a joint of known load rating lasts in a steady duty.",
    "Klein 8.1",
    fields=(
        Number(RATING, "T on Klein's data sheet, not the torque capacity M_FG.", example="1460"),
        *DUTY_FIELDS,
        SHOCK_FIELD,
    ),
    results=(LIFE,),
    sketch="duty-sketch",
)
def joint_life(
    answer: Answer, rating: float, torque: float, speed: float, angle: float, shock_factor: float
) -> None:
    life = answer.derive(bearing_life, rating, torque, speed, angle, shock_factor)
    load = answer.step(joint_load, torque, angle, shock_factor)
    answer.check(at_most("Load on the joint", load, rating, TORQUE.quantity, "Klein 8.1"))
    note_least_angle(answer, angle)

    torques = evenly_spaced(torque / 2, torque * 1.5, 41)
    curve = Series(
        "Life", torques, [bearing_life.unchecked(rating, t, speed, angle, shock_factor) for t in torques]
    )
    answer.show(
        Chart("Life against torque", TORQUE, LIFE, [curve], [Marker("Your duty", torque, life)], log_y=True)
    )
