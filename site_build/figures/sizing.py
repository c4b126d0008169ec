"""Drawings for the sizing pages: a shaft's lengths, kinds of load, and the vehicle layouts."""

import functools
import math
from collections.abc import Callable

from calc.render import svg
from calc.render.html import Content, Html
from calc.render.vehicle import vehicle_drawing
from calc.sizing.vehicle import LAYOUTS

_LEFT, _CLOSED_END, _SLIP = 96, 400, 96


def _slip_shaft(y: float, drawn_out: float) -> Content:
    end = _CLOSED_END + drawn_out
    return [
        svg.bar((_LEFT, y), (end, y), 7),
        svg.bar((_CLOSED_END - 150 + drawn_out, y), (end - 46, y), 11, "tinted"),
        svg.bar((_LEFT + 40, y), (_CLOSED_END - 58, y), 22),
        svg.line((_CLOSED_END - 150 + drawn_out, y - 5.5), (_CLOSED_END - 58, y - 5.5), style="hidden"),
        svg.line(
            (_CLOSED_END - 58, y + 5.5),
            *((_CLOSED_END - 150 + drawn_out, y + d) for d in (5.5, -5.5)),
            style="hidden",
        ),
        [svg.rectangle((x, y - 17), 6, 34, "shaded") for x in (_LEFT, end - 6)],
        [svg.cardan_joint((x, y), 8) for x in (_LEFT + 23, end - 23)],
    ]


def shaft_lengths() -> Html:
    """One shaft closed, at its working length and fully drawn out."""
    states = (("Closed", 0, "l_Z"), ("Working", _SLIP / 3, "l_B"), ("Extended", _SLIP, "l_ext"))
    content: list[Content] = [svg.line((_CLOSED_END, 80), (_CLOSED_END, 250), style="centre")]
    for index, (name, drawn_out, symbol) in enumerate(states):
        y = 58 + 86 * index
        content += [
            _slip_shaft(y, drawn_out),
            svg.label((8, y), name, "start"),
            svg.dimension((_LEFT, y - 19), (_CLOSED_END + drawn_out, y - 19), 13, symbol),
        ]
    content.append(svg.dimension((_CLOSED_END, 250), (_CLOSED_END + _SLIP, 250), -28, "l_V", "accent"))
    description = "A shaft closed, with a third of its slip drawn out, and with the whole slip drawn out."
    return svg.drawing(510, 292, description, content)


def torque_kinds() -> Html:
    """Torque over time: a short peak, a pulsating load and an alternating one."""
    kinds: dict[str, Callable[[float], float]] = {
        "Short peak": lambda t: 0.3 + 0.7 * math.exp(-(((t - 0.5) * 16) ** 2)),
        "Pulsating": lambda t: (1 - math.cos(6 * math.pi * t)) / 2,
        "Alternating": lambda t: math.sin(6 * math.pi * t),
    }
    content: list[Content] = []
    for index, (name, torque) in enumerate(kinds.items()):
        left, zero = 22 + 166 * index, 84
        points = ((left + step, zero - 44 * torque(step / 130)) for step in range(131))
        content += [
            svg.label((left + 65, 14), name),
            svg.arrow((left, zero + 50), (left, zero - 56), "thin"),
            svg.arrow((left, zero), (left + 144, zero), "thin"),
            svg.label((left - 9, zero), "0", style="small"),
            svg.line(*points, style="accent"),
        ]
    return svg.drawing(510, 142, "Three kinds of torque over time: " + ", ".join(kinds) + ".", content)


FIGURES = {
    "shaft-lengths": shaft_lengths,
    "torque-kinds": torque_kinds,
    **{f"vehicle-{layout}": functools.partial(vehicle_drawing, layout) for layout in LAYOUTS},
}
