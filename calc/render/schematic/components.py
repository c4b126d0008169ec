"""Crosses, double joints and flanges."""

from calc.catalog import Part
from calc.render.html import Html
from calc.render.schematic.canvas import Canvas
from calc.render.schematic.cardan import ear


def cross_kit(part: Part) -> Html | None:
    """A cross with its four bushes."""
    span, bush = part.number("cross_span"), part.number("bush_diameter")
    if not (span and bush):
        return None
    canvas = Canvas(part, span, span, (200, 200))
    middle, pin = span / 2, 0.33 * bush
    inner = max(0.3 * span, 0.56 * bush)
    canvas.turned([(middle - inner, pin), (middle - 0.62 * inner, pin), (middle - pin, 0.62 * inner),
                  (middle - pin, inner), (middle + pin, inner), (middle + pin, 0.62 * inner),
                  (middle + 0.62 * inner, pin), (middle + inner, pin)])  # fmt: skip
    for way in (1, -1):
        canvas.cylinder(middle + way * inner, middle + way * middle, bush, "shaded")
        corners = ((-1, inner), (1, inner), (1, middle), (-1, middle))
        canvas.outline([(middle + side * bush / 2, way * r) for side, r in corners], "shaded")
    canvas.centre_line(middle, 0.54 * span)
    canvas.length("cross_span", 0, -1)
    canvas.across("bush_diameter", span, 1)
    return canvas.finish("along the shaft's axis")


def double_joint(part: Part) -> Html | None:
    """The centre piece with its two bushes, between two shafts."""
    spacing, diameter = part.number("joint_spacing"), part.number("joint_diameter")
    if not (spacing and diameter):
        return None
    length = spacing + 1.7 * diameter
    canvas = Canvas(part, length, diameter, (380, 150))
    first, second = (length - spacing) / 2, (length + spacing) / 2
    for end, centre, way in ((0, first, 1), (length, second, -1)):
        neck = [(end, 0.15 * diameter), (centre - way * 0.5 * diameter, 0.15 * diameter)]
        canvas.turned([*neck, (centre - way * 0.25 * diameter, 0.38 * diameter), (centre, 0.38 * diameter)])
    lobe = 0.2 * diameter
    canvas.turned([(first - lobe, 0.6 * lobe), (first + 0.4 * lobe, diameter / 2),
                  (second - 0.4 * lobe, diameter / 2), (second + lobe, 0.6 * lobe)], "tinted")  # fmt: skip
    for centre in (first, second):
        canvas.circle(centre, 0, 1.3 * lobe, "shaded")
        canvas.centre_line(centre, 0.54 * diameter)
    canvas.length("joint_spacing", first, 1)
    canvas.across("joint_diameter", length / 2, -1)
    return canvas.finish("from the side")


def flange(part: Part) -> Html | None:
    """A flange yoke or companion flange, with its face at the left."""
    diameter, thickness = part.number("flange_diameter"), part.number("flange_thickness")
    if not (diameter and thickness):
        return None
    to_joint, bush = part.number("flange_to_joint"), part.number("bush_diameter")
    length = to_joint + 0.78 * bush if to_joint and bush else thickness + 0.35 * diameter
    canvas = Canvas(part, length, diameter, (260, 200))
    if to_joint and bush:
        ear(canvas, thickness, to_joint, max(0.55 * diameter, 1.56 * bush), bush)
        canvas.centre_line(to_joint, bush)
        canvas.length("flange_to_joint", 0, -1)
        canvas.across("bush_diameter", to_joint, 1)
    else:
        canvas.cylinder(thickness, length, 0.45 * diameter, "hidden")
    canvas.cylinder(0, thickness, diameter)
    canvas.length("flange_thickness", 0, 1)
    canvas.across("flange_diameter", 0, -1)
    return canvas.finish("from the side")
