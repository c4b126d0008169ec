"""Labels, ticks and instruments that the handbook's drawings share."""

import math

from calc.render.html import Html, markup
from calc.render.svg import Point, arrow, circle, label, line, placed, towards


def ruling(at: Point, is_right: bool, text: str) -> Html:
    """A tick or a cross, and what it is about."""
    style = "accent" if is_right else "second"
    strokes = [((-7, 0), (-2, 6), (7, -6))] if is_right else [((-6, -6), (6, 6)), ((-6, 6), (6, -6))]
    sign = placed(at, [line(*stroke, style=f"heavy {style}") for stroke in strokes])
    return markup(sign, label((at[0] + 16, at[1]), text, "start", f"strong {style}"))


def callout(at: Point, text: str, target: Point) -> Html:
    """A label above or below `target`, with a thin line to it."""
    edge = at[1] + math.copysign(11, target[1] - at[1])
    return markup(label(at, text), line((at[0], edge), target, style="thin"))


def dial_gauge(tip: Point, direction: float, reach: float = 56) -> Html:
    """A dial gauge whose feeler touches `tip`."""
    dial = towards(tip, direction, reach)
    return markup(
        arrow(dial, tip), circle(dial, 17, "blank accent"), line(dial, towards(dial, 60, 13), style="accent")
    )
