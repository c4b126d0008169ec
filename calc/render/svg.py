"""A small kit for technical drawings that follow the page's theme.

Coordinates are SVG's: x to the right, y down. Directions are in degrees, anticlockwise on the page from
the right. Keep a drawing about 520 wide at most, so that its text can still be read on a phone.

Styles (see drawing.css): `ink` outline, `thin`, `centre` line, `hidden` edge, `accent` and `second`
coloured lines, `solid` and `shaded` and `tinted` bodies, `blank` body in the page's colour, `heavy` line.
"""

import math
from collections.abc import Iterable
from typing import Literal, TypeAlias

from calc.core.text import in_us_units
from calc.render.html import Content, Html, both_systems, el, escape, markup

Point: TypeAlias = tuple[float, float]
Anchor: TypeAlias = Literal["start", "middle", "end"]

_HEAD_LENGTH = 9
_HEAD_SPREAD = 17  # degrees


def drawing(width: float, height: float, description: str, *content: Content) -> Html:
    """A whole drawing. `description` says what it shows to those who cannot see it."""
    box = f"0 0 {width:.0f} {height:.0f}"
    style = f"max-width:{1.15 * width:.0f}px"
    return el("svg", content, viewBox=box, class_="drawing", style=style, role="img", aria_label=description)


def placed(at: Point, *content: Content, turn: float = 0, mirror: bool = False, scale: float = 1) -> Html:
    """Content drawn about (0, 0), moved to `at` and turned anticlockwise."""
    move = f"translate({at[0]:.1f} {at[1]:.1f})"
    if turn or mirror or scale != 1:
        move += f" rotate({-turn:.1f}) scale({-scale if mirror else scale:g} {scale:g})"
    return el("g", content, transform=move)


def towards(start: Point, direction: float, distance: float) -> Point:
    """The point `distance` from `start` in `direction`."""
    angle = math.radians(direction)
    return start[0] + distance * math.cos(angle), start[1] - distance * math.sin(angle)


def direction_of(start: Point, end: Point) -> float:
    """The direction from `start` to `end`."""
    return math.degrees(math.atan2(start[1] - end[1], end[0] - start[0]))


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    """The point `share` of the way from `start` to `end`."""
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def _coordinates(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def line(*points: Point, style: str = "ink") -> Html:
    """An open line through the points."""
    return el("polyline", points=_coordinates(points), class_=style)


def polygon(*points: Point, style: str = "solid") -> Html:
    """A closed shape."""
    return el("polygon", points=_coordinates(points), class_=style)


def about_axis(*half: Point, style: str = "solid") -> Html:
    """A shape that is the same above and below y = 0, from one half of its outline."""
    return polygon(*half, *((x, -y) for x, y in reversed(half)), style=style)


def circle(centre: Point, radius: float, style: str = "solid") -> Html:
    """A circle."""
    return el("circle", cx=centre[0], cy=centre[1], r=radius, class_=style)


def rectangle(corner: Point, width: float, height: float, style: str = "solid", radius: float = 0) -> Html:
    """A rectangle from its top left corner."""
    return el("rect", x=corner[0], y=corner[1], width=width, height=height, rx=radius or None, class_=style)


def bar(start: Point, end: Point, thickness: float, style: str = "solid") -> Html:
    """A shaft or tube, seen from the side."""
    across = direction_of(start, end) + 90
    corners = ((start, 1), (end, 1), (end, -1), (start, -1))
    return polygon(*(towards(point, across, side * thickness / 2) for point, side in corners), style=style)


def arc(centre: Point, radius: float, start: float, end: float, style: str = "thin") -> Html:
    """An arc from the direction `start` to the direction `end`."""
    first, last = (_coordinates([towards(centre, direction, radius)]) for direction in (start, end))
    flags = f"{int(abs(end - start) > 180)} {int(end < start)}"
    return el("path", d=f"M{first} A{radius:.1f} {radius:.1f} 0 {flags} {last}", class_=style)


def arrow_head(tip: Point, direction: float, style: str = "ink") -> Html:
    """A filled arrow head that points in `direction`."""
    wings = (towards(tip, direction + 180 + side * _HEAD_SPREAD, _HEAD_LENGTH) for side in (1, -1))
    return polygon(tip, *wings, style=f"{style} head")


def arrow(start: Point, end: Point, style: str = "accent") -> Html:
    """An arrow, such as a force."""
    direction = direction_of(start, end)
    return markup(line(start, towards(end, direction, -6), style=style), arrow_head(end, direction, style))


def _lettering(text: str, is_symbol: bool) -> str:
    """Each word of the form `l_1` gets its subscript; a symbol is set in italics."""
    words = []
    for word in text.split(" "):
        base, _, subscript = word.partition("_")
        if subscript and len(base) <= 3:
            lowered = el("tspan", subscript, dy="0.3em", class_="sub")
            words.append(el("tspan", base, class_="symbol") + lowered + '<tspan dy="-0.225em">\u200b</tspan>')
        else:
            words.append(el("tspan", word, class_="symbol") if is_symbol else escape(word))
    return " ".join(words)


def label(at: Point, text: str, anchor: Anchor = "middle", style: str = "", turn: float = 0) -> Html:
    """Text centred on the height of `at`, turned anticlockwise by `turn`.

    A phrase follows the unit switch, and `l_1` gets its subscript. Styles: `symbol`, `small`, `strong`,
    `accent`, `second`.
    """
    metric, us = (_lettering(str(wording), "symbol" in style) for wording in (text, in_us_units(text)))
    return el(
        "text",
        both_systems(metric, us, "tspan"),
        x=at[0],
        y=at[1],
        dy="0.35em",
        text_anchor=anchor,
        class_=style.replace("symbol", "").strip() or None,
        transform=f"rotate({-turn:.1f} {at[0]:.1f} {at[1]:.1f})" if turn else None,
    )


def dimension(start: Point, end: Point, offset: float, text: str, style: str = "") -> Html:
    """A dimension between two points, drawn `offset` to the left of the way from `start` to `end`."""
    direction = direction_of(start, end)
    first, last = (towards(point, direction + 90, offset) for point in (start, end))
    overrun = offset + math.copysign(4, offset)
    is_tight = math.dist(start, end) < 2.5 * _HEAD_LENGTH
    flip = 180 if is_tight else 0
    reach = 1.6 * _HEAD_LENGTH if is_tight else 0
    upright = direction if -90 < direction <= 90 else direction - math.copysign(180, direction)
    return markup(
        [
            line(point, towards(point, direction + 90, overrun), style="thin")
            for point in (start, end)
            if offset
        ],
        line(towards(first, direction, -reach), towards(last, direction, reach), style="thin"),
        arrow_head(first, direction + 180 + flip, "thin"),
        arrow_head(last, direction + flip, "thin"),
        label(towards(between(first, last), upright + 90, 11), text, style=style, turn=upright),
    )


def angle_mark(
    centre: Point, radius: float, start: float, end: float, text: str, style: str = "accent"
) -> Html:
    """An arc between two directions, with its label outside it."""
    at = towards(centre, (start + end) / 2, radius + 14)
    return markup(arc(centre, radius, start, end, style), label(at, text, style=style))


def cardan_joint(centre: Point, radius: float = 7) -> Html:
    """The sign for a cardan joint in a schematic: a ring with a cross."""
    arms = [line(towards(centre, turn, radius), towards(centre, turn, -radius)) for turn in (45, 135)]
    return markup(circle(centre, radius, "blank"), arms)


def bearing(centre: Point, direction: float = 0, shaft: float = 8) -> Html:
    """The sign for a bearing on a shaft of thickness `shaft` that runs in `direction`."""
    seats = (towards(centre, direction + 90, side * (shaft / 2 + 5)) for side in (1, -1))
    return markup(
        bar(towards(seat, direction, -8), towards(seat, direction, 8), 7, "shaded") for seat in seats
    )
