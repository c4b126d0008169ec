"""How unevenly does one cardan joint turn?"""

from calc.answer import Answer
from calc.calculator import calculator
from calc.exhibits import Chart, Series
from calc.fields import Number
from calc.formulas import joint as motion
from calc.limits import Limits
from calc.numeric import evenly_spaced
from calc.variables import ANGLE, ROTATION, SPEED

_TURN = evenly_spaced(0, 360, 121)


@calculator(
    "One cardan joint",
    "How much the output of a bent joint speeds up and slows down in each turn.",
    "Klein 5 and 8.6, Kempf eq. 1 to 9, Elbe 2",
    fields=(
        Number(
            ANGLE,
            "The bend between the two shafts.",
            valid=(Limits(high=50), "no joint in the four catalogues bends further."),
            slider=(0, 50),
            example="20",
        ),
        Number(SPEED, "The steady speed of the input shaft.", example="1000"),
    ),
    results=(
        motion.SPEED_MAX,
        motion.SPEED_MIN,
        motion.FLUCTUATION,
        motion.CARDAN_ERROR_MAX,
        motion.ACCELERATION_MAX,
    ),
    headline=2,
)
def joint(answer: Answer, angle: float, speed: float) -> None:
    answer.derive(motion.speed_max, speed, angle)
    answer.derive(motion.speed_min, speed, angle)
    answer.derive(motion.fluctuation, angle)
    answer.derive(motion.cardan_error_max, angle)
    peak_at = answer.step(motion.peak_rotation, angle)
    answer.give(motion.ACCELERATION_MAX, answer.step(motion.acceleration, speed, angle, peak_at))

    speeds = [motion.output_speed.unchecked(speed, angle, rotation) for rotation in _TURN]
    curves = (Series("Output", _TURN, speeds), Series("Input", (0, 360), (speed, speed)))
    answer.show(Chart("Speed over one turn", ROTATION, SPEED, curves, x_step=90))
