"""The three kinds of small joint, as schematics of their bearings."""

from calc.render import svg
from calc.render.html import Content, Html
from site_build.figures._side_view import cylinder
from site_build.figures._signs import callout

_FORK = ((-46, 24), (13, 24), (13, 15), (-22, 15), (-22, 0))


def _hubs(centre: Content) -> Content:
    """The left hub's fork lies in the page. The right one's is a quarter turn on, and is cut away."""
    return [cylinder(24, 46, 24), cylinder(0, 24, 7), svg.about_axis(*_FORK), centre]


def _needle_joint() -> Content:
    needles = [svg.rectangle((x, y), 3.5, 9, "tinted accent") for x in (-7.5, 4) for y in (-24, 15)]
    return _hubs(
        [cylinder(-4, 4, 23, "shaded"), svg.circle((0, 0), 10, "shaded"), needles, svg.circle((0, 0), 4)]
    )


def _pin_and_block() -> Content:
    return _hubs(
        [cylinder(-14, 14, 14, "shaded"), cylinder(-4, 4, 24, "tinted accent"), svg.circle((0, 0), 4)]
    )


def _ball_and_socket() -> Content:
    faces = [svg.arc((0, 0), 19, middle - 32, middle + 32, "heavy accent") for middle in (100, 260)]
    return _hubs([svg.circle((0, 0), 19, "shaded"), faces])


def _small_joints() -> Html:
    kinds = (
        ("Precision", _needle_joint(), "needles", (9, 43)),
        ("Pin-and-block", _pin_and_block(), "plain pins", (0, 43)),
        ("Ball-and-socket", _ball_and_socket(), "sliding faces", (-5, 51)),
    )
    content: list[Content] = []
    for index, (name, joint, bearing, (x, y)) in enumerate(kinds):
        middle = 80 + 166 * index
        content += [
            svg.label((middle, 140), name, style="strong"),
            svg.placed((middle, 82), joint, scale=1.6),
            callout((middle + x, 14), bearing, (middle + x, y)),
        ]
    description = "Three small joints: with needle bearings, with plain pins in a block, and with a ball."
    return svg.drawing(492, 154, description, content)


FIGURES = {"small-joints": _small_joints}
