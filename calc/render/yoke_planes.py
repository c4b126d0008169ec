"""The two inner yokes of a shaft, seen along it."""

from calc.core import units
from calc.render import svg
from calc.render.html import Content, Html

_CENTRE = (190, 130)
_RADIUS = 78


def _yoke(direction: float, style: str) -> Content:
    def at(distance: float) -> svg.Point:
        return svg.towards(_CENTRE, direction, distance)

    return [
        svg.line(at(-_RADIUS - 22), at(_RADIUS + 22), style=f"thin {style}"),
        [svg.bar(at(side * 20), at(side * _RADIUS), 15, f"blank {style}") for side in (1, -1)],
        [svg.bar(at(side * (_RADIUS - 12)), at(side * _RADIUS), 26, f"solid {style}") for side in (1, -1)],
    ]


def yoke_planes_drawing(first_plane: float, offset: float) -> Html:
    """The first yoke in a plane whose top leans left by `first_plane`, and the second clockwise of it."""
    first, second = 90 + first_plane, 90 + first_plane - offset
    shown = units.ANGLE.show(abs(offset), 3)
    return svg.drawing(
        380,
        240,
        f"Seen from the driver, the second yoke stands {shown} "
        f"{'clockwise' if offset >= 0 else 'anticlockwise'} of the first.",
        [
            svg.line(*(svg.towards(_CENTRE, way, side * 100) for side in (1, -1)), style="centre")
            for way in (0, 90)
        ],
        _yoke(second, "accent"),
        _yoke(first, "second"),
        svg.label((4, 202), "First yoke", "start", "second strong"),
        svg.label((4, 224), "Second yoke", "start", "accent strong"),
        svg.circle(_CENTRE, 24),
        svg.arc(_CENTRE, _RADIUS + 14, first, second, "ink"),
        svg.label(svg.towards(_CENTRE, (first + second) / 2, _RADIUS + 32), shown),
        svg.arrow_head(svg.towards(_CENTRE, second, _RADIUS + 14), second + (-86 if offset > 0 else 86))
        if abs(offset) > 8
        else None,
    )
