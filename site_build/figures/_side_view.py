"""A cardan shaft seen from the side."""

import math

from calc.render.html import Content, Html, markup
from calc.render.svg import Point, about_axis, circle, direction_of, placed, rectangle

FLANGE_FACE = 38  # from the joint's centre
SLEEVE_END = 100  # from the first joint's centre
TUBE_START = 126
TUBE_RADIUS = 12

_HALF_FORK = ((-7, 11), (16, 11), (21, 6), (21, 0))
_FORK_OUTSIDE = ((33, 9), (20, 19), (-7, 19))


def cylinder(start: float, end: float, radius: float, style: str = "solid") -> Html:
    """A round piece along y = 0."""
    return rectangle((start, -radius), end - start, 2 * radius, style)


def _fork(style: str) -> Html:
    """A yoke that opens to the left, with both arms in view."""
    return markup(cylinder(-4, 4, 16, "shaded"), about_axis(*_FORK_OUTSIDE, *_HALF_FORK, style=style))


def _lug(style: str) -> Html:
    """The same yoke a quarter turn on: one arm hides the other."""
    return markup(
        about_axis((33, 11), (0, 9), style=style), circle((0, 0), 9, style), circle((0, 0), 4, "shaded")
    )


def _end(bend: float, quarter_turned: bool, style: str) -> Html:
    """A joint whose flange lies to the left."""
    flange = cylinder(FLANGE_FACE - 7, FLANGE_FACE, 24)
    if quarter_turned:
        return markup(placed((0, 0), _fork("solid"), flange, turn=bend, mirror=True), _lug(style))
    return markup(_fork(style), placed((0, 0), _lug("solid"), flange, turn=bend, mirror=True))


def cardan_shaft(
    first: Point, last: Point, *extras: Content, out_of_phase: bool = False, yokes: str = "solid"
) -> Html:
    """A shaft with a slip between two joint centres, its flanges upright.

    The slip's sleeve is at `first`. `extras` are drawn along the shaft, with x counted from `first`.
    """
    span, direction = math.dist(first, last), direction_of(first, last)
    bend = -direction if abs(direction) < 90 else 180 - direction
    return placed(
        first,
        cylinder(SLEEVE_END, TUBE_START, 7, "shaded"),
        cylinder(33, SLEEVE_END, 11),
        cylinder(SLEEVE_END - 7, SLEEVE_END, 13, "shaded"),
        cylinder(TUBE_START, span - 33, TUBE_RADIUS),
        _end(bend, False, yokes),
        placed((span, 0), _end(-bend, out_of_phase, yokes), mirror=True),
        extras,
        turn=direction,
    )
