"""The schematics are to scale, and label nothing but the part's own numbers."""

import re
from xml.etree import ElementTree

import pytest

from calc.catalog import current
from calc.parts.bolting import bolt_patterns
from calc.render.schematic import part_drawing, pattern_drawing


def labels(drawing, system="metric"):
    def text(element):
        other = element.get("class") in {"metric", "us"} - {system}
        return "" if other else (element.text or "") + "".join(text(c) + (c.tail or "") for c in element)

    return [text(label).replace("\u200b", "") for label in ElementTree.fromstring(drawing).iter("text")]


def extent(shapes):
    points = [tuple(map(float, pair.split(","))) for shape in shapes for pair in shape.get("points").split()]
    return [max(values) - min(values) for values in zip(*points, strict=True)]


@pytest.mark.parametrize(("code", "length"), [("052 196", 680), ("052 196", 2400), ("06 111 15 00", 1500)])
def test_tube_and_length_share_one_scale(code, length):
    (shaft,) = current().find(code)
    root = ElementTree.fromstring(part_drawing(shaft, length))
    bodies = [shape for shape in root.iter("polygon") if "head" not in shape.get("class")]
    tube = [shape for shape in bodies if shape.get("class") == "tinted"]
    # Coordinates have one decimal, and the thinnest tube here is 15 units high.
    assert extent(tube)[1] / extent(bodies)[0] == pytest.approx(shaft.body.diameter / length, rel=0.01)


def test_labels_carry_the_makers_symbols_and_follow_the_unit_switch():
    drawing = part_drawing(current().part("klein/052-196"), 1270)
    assert {"l1 = 1270", "l5 = 445", "d8 = Ø125", "Ø98 × 2", "Dimensions in mm"} <= set(labels(drawing))
    assert {"l1 = 50", "Dimensions in inches"} <= set(labels(drawing, "us"))


def test_every_figure_in_a_label_is_in_the_parts_data():
    for part in current().parts:
        patterns = bolt_patterns(part)
        known = {v for v in part.values.values() if isinstance(v, float)} | {p.hole_count for p in patterns}
        drawings = [*filter(None, [part_drawing(part)]), *(pattern_drawing(part, p) for p in patterns)]
        for label in (label for drawing in drawings for label in labels(drawing)):
            assert set(map(float, re.findall(r"\d+\.?\d*", label.rpartition("=")[2]))) <= known, (part, label)
        # Our copy gives no outside dimensions for Elbe's parts, and no tube for one of Kempf's series.
        assert drawings or part.maker.id == "elbe" or (part.maker.id == "kempf" and not part.body), part


def test_ends_that_overlap_are_not_both_dimensioned():
    # Klein lists ends of 220 and 465 mm for a least length of 650 mm.
    shaft = current().part("klein/052-680")
    assert "l5 = 465" not in " ".join(labels(part_drawing(shaft)))
    assert "l5 = 465" in " ".join(labels(part_drawing(shaft, 1000)))
