"""Duties for the selector's tests, and ways to read its answers."""

import math
import random

from calc import calculate

KLEIN_EXAMPLE = {"torque": 1000, "speed": 1450, "angle": 7, "life": 2000, "length": 1000}
LIGHT = {"torque": 100, "speed": 1000, "angle": 3, "length": 1000}


def select(base=None, /, **fields):
    return calculate("select", **{**(base or {}), **fields})


def by_id(answer):
    return {part["id"]: part for part in answer["parts"]}


def checks(entry):
    return {check["name"]: check for check in entry["checks"]}


def judged(part, base=None, /, **fields):
    """One part's entry in the ranking."""
    return by_id(select(base, **fields))[part]


def check_of(part, name, base=None, /, **fields):
    return checks(judged(part, base, **fields))[name]


def notes(answer):
    return " ".join(note.text for note in answer.notes)


def random_duty(seed):
    """Duties from easy to impossible, with a varying set of further wishes."""
    rng = random.Random(seed)

    def between(low, high):
        return float(f"{math.exp(rng.uniform(math.log(low), math.log(high))):.4g}")

    duty = {
        "torque": between(50, 6000),
        "speed": rng.choice([350.0, between(200, 5000), between(200, 5000)]),
        "angle": between(1, 25),
        "length": between(400, 3000),
    }
    wishes = {
        "life": between(500, 50_000),
        "travel": between(5, 130),
        "peak_torque": between(500, 20_000),
        "peak_speed": between(1000, 5000),
        "peak_angle": between(5, 40),
        "swing_diameter": between(110, 230),
        "flange": rng.choice(["din", "sae", "cross-toothed"]),
        "driver": rng.choice(["electric", "turbine", "diesel-4-plus", "petrol-1-3"]),
        "driven": rng.choice(["fan", "piston-pump", "rolling-mill"]),
        "temperature_max": between(30, 75),
        "centre_bearing": True,
    }
    return duty | {name: value for name, value in wishes.items() if rng.random() < 0.25}


def random_vehicle(seed):
    """Vans to heavy trucks, in every layout."""
    rng = random.Random(f"vehicle/{seed}")
    size, layout = rng.uniform(0.15, 1), rng.choice(["4x2", "6x2", "6x4", "4x4", "4x4", "6x6"])
    vehicle = {
        "mode": "vehicle",
        "drive_layout": layout,
        "engine_torque": round(1800 * size),
        "engine_speed": rng.randint(1800, 3200),
        "first_gear": round(rng.uniform(3, 9), 1),
        "axle_ratio": round(rng.uniform(4, 7), 1),
        "rear_axle_load": round(13_000 * size),
        "tyre_radius": rng.randint(350, 550),
        "driver": rng.choice(["diesel-4-plus", "petrol-4-plus", "electric"]),
        "angle": rng.randint(2, 7),
        "length": rng.randint(900, 1900),
        "length_a": 900,
    }
    if layout in ("4x4", "6x6"):
        vehicle |= {
            "transfer_low": 1.6,
            "front_share": rng.choice([0, 33, 50]),
            "hub_ratio": rng.choice([1, 3]),
        }
        vehicle |= {"front_axle_load": round(7000 * size), "steering_angle": rng.randint(30, 44)}
    if rng.random() < 0.3:
        vehicle |= {
            "converter": rng.choice(["engine", "gearbox"]),
            "stall_ratio": round(rng.uniform(1.2, 2.6), 1),
        }
    return vehicle | ({"travel": 40} if rng.random() < 0.5 else {})
