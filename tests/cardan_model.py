"""Cardan joints as vectors, with no formula of `calc`: a cross only keeps its two pin axes square."""

import numpy as np

X, Y, Z = np.eye(3)


def unit(vectors):
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def in_plane(degrees):
    """The direction that rises by this angle from x."""
    return np.cos(np.radians(degrees)) * X + np.sin(np.radians(degrees)) * Z


def turned(vectors, axis, degrees):
    """Vectors square to `axis`, turned right-handedly about it."""
    angle = np.radians(np.asarray(degrees, dtype=float))[..., None]
    return vectors * np.cos(angle) + np.cross(axis, vectors) * np.sin(angle)


def output_rotation(shafts, phases, rotations):
    """The last shaft's rotation for rising input rotations, both in degrees from their first value.

    At an input rotation of 0, the first yoke's pins lie in the upright plane through the first shaft.
    """
    shafts = unit(np.array(shafts, dtype=float))
    pins = turned(unit(np.cross(shafts[0], Y)), shafts[0], rotations)
    for shaft, phase in zip(shafts[1:], [*phases, 0], strict=True):
        pins = turned(unit(np.cross(shaft, pins)), shaft, phase)
    return np.degrees(np.unwrap(np.arctan2(np.cross(pins[0], pins) @ shafts[-1], pins @ pins[0])))


TURN = np.linspace(0, 360, 36_001)


def speed_ratios(shafts, phases=()):
    """The last shaft's speed over the first's at each rotation of `TURN`, by numerical differentiation."""
    return np.gradient(output_rotation(shafts, phases, TURN), TURN, edge_order=2)


def planar_shafts(*bends):
    return [in_plane(slope) for slope in np.cumsum([0, *bends])]
