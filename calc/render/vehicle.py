"""A vehicle's driveline from above, with the letter of each shaft."""

from collections.abc import Mapping

from calc.methods.vehicle import ALL_WHEEL, LAYOUTS, SHAFTS, TANDEM, shafts_of
from calc.render import svg
from calc.render.html import Content, Html

_WIDTH, _HEIGHT = 520, 176
_MIDDLE = 88  # the height of the main driveline
_SIDE = 128  # the height of the shaft to the front axle
_TRACK = 66  # from the middle to a wheel
_FRONT_AXLE = 48


def vehicle_drawing(layout: str, sizes: Mapping[str, str | None] | None = None) -> Html:
    """The layout with the front at the left. `sizes` are written by the shafts with those keys."""
    is_all_wheel = layout in ALL_WHEEL
    rear = 384 if layout in TANDEM or layout == "6x2" else 440
    free = {"6x2": [478], "8x4": [171]}.get(layout, []) + ([] if is_all_wheel else [_FRONT_AXLE])
    driven = [(rear, _MIDDLE)]
    ends = {"a": (84, 138), "b": (294 if is_all_wheel else 204, rear - 13)}
    boxes = [_box(14, 70, "Engine", 44), _box(138, 66, "Gearbox", 32)]
    if layout in TANDEM:
        driven.append((478, _MIDDLE))
        ends["b2"] = (rear + 13, 465)
    if is_all_wheel:
        driven.append((_FRONT_AXLE, _SIDE))
        ends |= {"a2": (204, 264), "c": (_FRONT_AXLE + 13, 264)}
        boxes += [
            svg.rectangle((264, _MIDDLE - 18), 30, _SIDE - _MIDDLE + 32, radius=4),
            svg.label((279, _SIDE + 27), "Transfer box", style="small"),
        ]
    routes = "; ".join(f"{SHAFTS[key]}, {route}" for key, route in shafts_of(layout).items())
    return svg.drawing(
        _WIDTH,
        _HEIGHT,
        f"A {LAYOUTS[layout]} vehicle from above. Its shafts: {routes}.",
        [_axle(x, "blank") for x in free],
        [(_axle(x, "shaded"), svg.circle((x, y), 13)) for x, y in driven],
        boxes,
        [_shaft(key, *span, (sizes or {}).get(key)) for key, span in ends.items()],
    )


def _axle(x: float, style: str) -> Content:
    wheels = [
        svg.rectangle((x - 26, _MIDDLE + side * _TRACK - 9 + side * 8), 52, 18, style, 5) for side in (1, -1)
    ]
    return [svg.bar((x, _MIDDLE - _TRACK), (x, _MIDDLE + _TRACK), 5, style), wheels]


def _box(left: float, width: float, name: str, height: float) -> Content:
    return [
        svg.rectangle((left, _MIDDLE - height / 2), width, height, radius=4),
        svg.label((left + width / 2, _MIDDLE), name, style="small"),
    ]


def _shaft(key: str, left: float, right: float, size: str | None) -> Content:
    y, middle = _SIDE if key == "c" else _MIDDLE, (left + right) / 2
    if key == "c":
        labels = [
            svg.label((middle, y + 19), SHAFTS[key] + (f": {size}" if size else ""), style="accent strong")
        ]
    else:
        labels = [svg.label((middle, y - (49 if size else 18)), SHAFTS[key], style="accent strong")]
        labels += [svg.label((middle, y - 32), size, style="accent small")] if size else []
    joints = [svg.cardan_joint((x, y), 5) for x in (left + 8, right - 8)]
    return [svg.line((left, y), (right, y), style="accent heavy"), joints, labels]
