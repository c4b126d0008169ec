"""Duty cycles, from loads (Klein 8.1) and from known lives (Elbe 6.3)."""

import math
import random
import sys

import numpy as np
import pytest

from calc import InputError, find_calculator
from calc.methods.duty import DutyCycle, duty_field, read_cycle

duty_cycle, combined_life = find_calculator("duty-cycle"), find_calculator("combined-life")
THREE_CLASSES = [(50, 1000, 1450, 7), (30, 1800, 900, 7), (20, 400, 2500, 2)]


def miner_life(rows, rating, shock=1.0):
    """A roller bearing's L10 in millions of turns, where a rocking of β counts as β/46.8 of a turn."""
    used = 0.0
    for share, torque, speed, angle in rows:
        if torque:
            swing = max(abs(angle), 3)
            load = abs(torque) * shock / (2 * math.cos(math.radians(swing)))
            used += share * 60 * abs(speed) * swing / 46.8 / (1e6 * (rating / load) ** (10 / 3))
    return sum(row[0] for row in rows) / used


def random_rows(count):
    rng = random.Random(count)
    return [
        (
            rng.uniform(0.1, 100) / count,
            rng.uniform(-900, 2500) * (index % 7 != 3),
            rng.uniform(-500, 3000) * (index % 5 != 2),
            rng.uniform(0, 20),
        )
        for index in range(count)
    ]


def table(answer):
    return answer.to_data()["tables"][0]


def notes(answer):
    return " ".join(note.text for note in answer.notes)


def test_three_classes_by_klein_equations_give_6261_hours():
    answer = duty_cycle(duty=THREE_CLASSES, rating=2260)
    assert round(answer["life"]) == 6261
    assert "3°" in notes(answer) and "add up" not in notes(answer)


@pytest.mark.parametrize("count", [1, 2, 6, 7, 50, 3000])
def test_life_is_that_of_an_independent_miner_sum(count):
    rows = random_rows(count)
    # Klein's 16667 is a million over 60, rounded by 2 parts in 100 000.
    expected = pytest.approx(miner_life(rows, 4120, 1.5), rel=3e-5)
    assert duty_cycle(duty=rows, rating=4120, shock_factor=1.5)["life"] == expected


def test_each_class_has_its_share_of_the_damage():
    used = [row[0] / miner_life([row], 2260) for row in THREE_CLASSES]
    shares = [row[1] for row in table(duty_cycle(duty=THREE_CLASSES))["rows"]]
    assert shares == pytest.approx([100 * part / sum(used) for part in used])


def test_the_rating_needed_gives_the_life_wanted():
    rows = random_rows(30)
    needed = duty_cycle(duty=rows, life=8000)["rating_required"]
    assert duty_cycle(duty=rows, rating=needed)["life"] == pytest.approx(8000)


def test_a_life_that_falls_short_fails_and_a_larger_size_is_named():
    answer = duty_cycle(duty=THREE_CLASSES, rating=2260, life=10_000)
    assert (answer.checks[0].name, answer.checks[0].status, answer["size"]) == ("Life", "fail", "490 (25°)")


@pytest.mark.parametrize("idle", [(50, 0, 800, 7), (50, 900, 0, 7), (50, 0, 0, 0)])
def test_idle_time_does_no_damage_but_counts(idle):
    life = duty_cycle(duty=[(50, 1000, 1450, 7), idle], rating=1460)["life"]
    assert round(life / 2) == 2667


def test_overrun_and_reverse_count_by_their_size():
    answer = duty_cycle(duty="40;-1000;1450;7\n30;1000;-1450;7\n30;-1000;-1450;-7", rating=1460)
    assert round(answer["life"]) == 2667 and "Negative" in notes(answer)


@pytest.mark.parametrize("peak", [(1, -10_200, 0, 7), (0, 10_200, 100, 7), (60, 3000, 0, 7)])
def test_a_class_that_does_no_damage_can_still_overload_the_joint(peak):
    """Klein's size 375 has T = 2260 Nm, and M_FG · cos 7° = 10 124 Nm."""
    assert duty_cycle(duty=[(100 - peak[0], 500, 1000, 7), peak], rating=2260).status == "fail"


def test_a_cycle_that_never_turns_under_load_has_no_life():
    answer = duty_cycle(duty=[(60, 0, 900, 5), (40, 0, 0, 5)], rating=2260, life=1000)
    assert answer["life"] is None and answer.status == "not-rated"


def test_shares_that_miss_100_are_pointed_out():
    answer = duty_cycle(duty=[(45, 1000, 1450, 7), (45, 1000, 1450, 7)], rating=1460)
    assert round(answer["life"]) == 2667
    assert [note.kind for note in answer.notes if "add up to 90" in note.text] == ["warning"]


@pytest.mark.parametrize(
    ("duty", "cause"), [("0;1000;1450;7", "add up to 0"), ("torque;speed\n1000;1450", "no angles")]
)
def test_a_table_that_cannot_be_summed_is_refused(duty, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        duty_cycle(duty=duty, rating=1460)
    assert refusal.value.field == "duty"


def test_a_german_table_is_read_in_any_order_and_unit():
    text = (
        "Drehzahl [1/min];Beugewinkel [°];Drehmoment [kNm];Zeitanteil [%]\n"
        "1450;7;1,0;50\n900;7;1,8;30\n2500;2;0,4;20"
    )
    assert round(duty_cycle(duty=text, rating=2260)["life"]) == 6261


def test_a_log_of_arrays_needs_no_shares_and_lists_only_its_worst_rows():
    torque = np.random.default_rng(1).normal(900, 300, 20_000)
    answer = duty_cycle(duty={"torque": torque, "speed": np.full_like(torque, 1450)}, angle=7, rating=2260)
    assert answer["life"] == pytest.approx(miner_life([(1, m, 1450, 7) for m in torque], 2260), rel=3e-5)
    assert [row[0] - 1 for row in table(answer)["rows"]] == list(np.argsort(-abs(torque))[:20])


def test_the_browser_without_numpy_gets_the_same_figures(monkeypatch):
    columns = duty_field().read(random_rows(1500) * 2, "metric").value

    def figures():
        cycle = DutyCycle(columns)
        extremes = cycle.peak_torque, cycle.top_speed, cycle.largest_angle, cycle.speed_angle
        worst = [row.number for row in cycle.classes(9)]
        return [*cycle.equivalent, *cycle.heaviest, *extremes, cycle.mean_torque, cycle.reverses, *worst]

    with_arrays = figures()
    monkeypatch.delitem(sys.modules, "numpy")
    assert figures() == pytest.approx(with_arrays)


def test_a_table_is_summed_again_when_the_single_angle_changes():
    columns = duty_field().read("torque;speed\n1000;1450", "metric").value
    assert read_cycle(columns, 7) is read_cycle(columns, 7)
    assert read_cycle(columns, 9).largest_angle == 9


def test_the_mean_torque_leaves_out_only_unloaded_standstill():
    rows = [(25, 1000, 900, 5), (25, -600, 900, 5), (25, 0, 900, 5), (25, 0, 0, 5)]
    assert duty_cycle(duty=rows)["mean_torque"] == pytest.approx(1600 / 3)


@pytest.mark.parametrize("repeats", [1, 5, 20])
def test_known_lives_combine_as_in_elbe_equation(repeats):
    rows = [(60 / repeats, 6900), (10 / repeats, 1200), (30 / repeats, 40_000)] * repeats
    assert combined_life(classes=rows)["life"] == pytest.approx(100_000 / (60 / 6.9 + 10 / 1.2 + 30 / 40))


def test_known_lives_point_out_their_shares_too():
    answer = combined_life(classes="70;5000\n50;5000")
    assert answer["life"] == pytest.approx(5000) and "add up to 120" in notes(answer)
