"""A cardan joint in three dimensions, at any bend and rotation."""

import functools
from itertools import pairwise

from calc.core import units
from calc.core.numeric import cos, evenly_spaced, sin
from calc.render import svg
from calc.render.html import Content, Html
from calc.render.solids import (
    Camera,
    Colour,
    Layer,
    Solid,
    Vector,
    combined,
    cylinder,
    farthest_first,
    layers,
    normal_to,
)

_REACH = 44  # from the joint's centre to the middle of a yoke's arm
_THICKNESS = 5.5  # half an arm's
_WIDTH = 13  # half an arm's, and the radius of its eye
_DEPTH = 46  # from the joint's centre to the middle of a yoke's back
_BEND = 30  # the radius between arm and back
_HUB = 12  # from the joint's centre to the root of a pin
_SHAFT_END = 128
_AXIS_END = 168
_FAR_OFF = 1000
_ORANGE, _BLUE, _STEEL = (217, 103, 15), (22, 112, 189), (135, 147, 158)


@functools.cache
def _half_yoke() -> list[tuple[float, float, float, float]]:
    """Stations from the tip of an eye to the back: along the shaft, outwards, the arm's turn, half width."""
    eye = [(-_WIDTH * cos(turn), _REACH, 0, _WIDTH * sin(turn)) for turn in evenly_spaced(10, 90, 6)]
    bend = [
        (_DEPTH - _BEND + _BEND * sin(turn), _REACH - _BEND + _BEND * cos(turn), turn, _WIDTH)
        for turn in evenly_spaced(0, 90, 7)
    ]
    return [*eye, *bend]


@functools.lru_cache(maxsize=4)  # Bending leaves the input yoke as it is, and most fields leave both.
def _yoke(axis: Vector, pins: Vector, colour: Colour, camera: Camera) -> list[Layer]:
    """A yoke with its shaft, and the two pins of the cross that it holds in their cups."""
    across = normal_to(axis, pins)
    half = _half_yoke()
    stations = [(*station, 1) for station in half] + [(*station, -1) for station in half[::-1]]
    sections, anchors = [], []
    for along, out, turn, width, side in stations:
        forward, sideways = _THICKNESS * sin(turn), _THICKNESS * cos(turn)
        sections.append(
            [
                combined(
                    (along + face * forward, axis),
                    (side * (out + face * sideways), pins),
                    (edge * width, across),
                )
                for face, edge in ((1, 1), (1, -1), (-1, -1), (-1, 1))
            ]
        )
    for (along, out, turn, _, side), (next_along, next_out, next_turn, _, next_side) in pairwise(stations):
        # An eye counts as one piece on the pin's axis, so that it falls between its pin and its cup.
        middle = (along + next_along) / 2 if turn or next_turn else 0
        anchors.append(combined((middle, axis), ((side * out + next_side * next_out) / 2, pins)))

    # The shaft lies wholly beyond the yoke's back, so it is either before or behind all else.
    shaft = cylinder(axis, pins, _DEPTH + _THICKNESS, _SHAFT_END, _WIDTH - 0.5, colour)
    solids = [Solid(sections, anchors, colour), shaft._replace(anchors=[combined((_FAR_OFF, axis))])]
    for side in (1, -1):
        outward = combined((side, pins))
        solids += [
            cylinder(outward, axis, _HUB, _REACH - _THICKNESS, 6.5, _STEEL),
            cylinder(outward, axis, _REACH + _THICKNESS, _REACH + _THICKNESS + 2, 8.5, _STEEL),
        ]
    return [layer for solid in solids for layer in layers(solid, camera)]


def _hub(first: Vector, second: Vector) -> Solid:
    """The middle of the cross: a plate with its corners cut off."""
    through = normal_to(first, second)
    outline = [(_HUB, 7), (7, _HUB), (-7, _HUB), (-_HUB, 7)]
    outline += [(-a, -b) for a, b in outline]
    plates = [[combined((a, first), (b, second), (at, through)) for a, b in outline] for at in (-8, 8)]
    return Solid(plates, [(0, 0, 0)], _STEEL)


def _marks(angle: float, camera: Camera) -> Content:
    def along(direction: float, distance: float) -> svg.Point:
        return camera.place((distance * cos(direction), 0, distance * sin(direction)))

    arc = [along(each, _AXIS_END - 12) for each in evenly_spaced(0, angle, 13)]
    x, y = along(angle / 2, _AXIS_END)
    return [
        svg.line(along(180, _AXIS_END - 12), along(0, _AXIS_END), style="centre"),
        svg.line(along(0, 0), along(angle, _AXIS_END), style="centre"),
        svg.line(*arc),
        svg.label((x + 8, y), "β", "start", "symbol"),
    ]


def cardan_joint_drawing(angle: float, rotation: float) -> Html:
    """The joint bent upwards by `angle`, with its input turned by `rotation` from the plane of the bend."""
    # One scale over the slider's range, so that the joint keeps its size as it bends.
    camera = Camera((215, 198), 1.36 if angle <= 50 else 1.15, turn=-24, tilt=17)
    output_axis = camera.seen((cos(angle), 0, sin(angle)))
    input_pins = camera.seen((0, -sin(rotation), cos(rotation)))
    output_pins = normal_to(input_pins, output_axis)
    bodies = farthest_first(
        _yoke(camera.seen((-1, 0, 0)), input_pins, _ORANGE, camera),
        _yoke(output_axis, output_pins, _BLUE, camera),
        layers(_hub(input_pins, output_pins), camera),
    )
    bend, turn = units.ANGLE.show(angle), units.ANGLE.show(rotation)
    return svg.drawing(
        460,
        280,
        f"A cardan joint, bent by {bend}, with its input turned by {turn}: two yokes joined by a cross.",
        _marks(angle, camera),
        bodies,
        svg.label((48, 256), "Input", "start", "second strong"),
        svg.label((400, 216), "Output", "end", "accent strong"),
    )
