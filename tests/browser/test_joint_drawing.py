"""The joint that the reader turns and bends."""

import pytest
from playwright.sync_api import expect

from tests.browser.calculators import OnPage


def test_the_sliders_turn_and_bend_the_drawn_joint(page, online_url):
    joint = OnPage.at(page, online_url + "handbook/one-joint.html", "joint").becomes("ready")
    drawing = joint.root.get_by_role("img", name="A cardan joint")
    shapes = {drawing.inner_html()}
    for field, value, words in (("rotation", "90", "turned by 90°"), ("angle", "40", "bent by 40°")):
        joint.beside(field).get_by_role("slider").fill(value)
        expect(joint.root.get_by_role("img", name=words)).to_be_visible()
        shapes.add(drawing.inner_html())
    assert len(shapes) == 3
    assert joint.value("output_speed") == pytest.approx(joint.value("speed_min"))
