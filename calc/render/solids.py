"""Shaded solids in a parallel projection, drawn as SVG from back to front.

Space has x to the right, y away from the reader and z up, before the camera turns.
"""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from calc.render.html import Html, el
from calc.render.svg import Point

Vector: TypeAlias = tuple[float, float, float]

_SIDES = 20
_CREASE = math.cos(math.radians(40))
_LIGHT = (-0.35, 0.55, 0.76)  # right, up, towards the reader


def combined(*terms: tuple[float, Vector]) -> Vector:
    """The sum of vectors, each times its factor."""
    x = y = z = 0.0
    for factor, vector in terms:
        x, y, z = x + factor * vector[0], y + factor * vector[1], z + factor * vector[2]
    return x, y, z


def dot(a: Vector, b: Vector) -> float:
    """The scalar product."""
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def normal_to(a: Vector, b: Vector) -> Vector:
    """The unit vector along a × b."""
    x, y, z = a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    size = math.hypot(x, y, z)
    return x / size, y / size, z / size


class Camera:
    """Looks at the origin from `turn` degrees to the right and `tilt` degrees above."""

    def __init__(self, origin: Point, scale: float, turn: float, tilt: float) -> None:
        turn, tilt = math.radians(turn), math.radians(tilt)
        self._origin, self._scale = origin, scale
        self._right = (math.cos(turn), math.sin(turn), 0.0)
        self.outward = (math.sin(turn) * math.cos(tilt), -math.cos(turn) * math.cos(tilt), math.sin(tilt))
        self._up = normal_to(self.outward, self._right)
        self.light = combined(*zip(_LIGHT, (self._right, self._up, self.outward), strict=True))

    def place(self, point: Vector) -> Point:
        """Where a point of space falls in the drawing."""
        x, y = self._origin
        return x + self._scale * dot(point, self._right), y - self._scale * dot(point, self._up)


class Solid(NamedTuple):
    """A skin over convex cross-sections, closed at both ends.

    Attributes:
        anchors: For each stretch between two sections, the point whose depth decides when it is drawn.
        material: Its class in solids.css.
    """

    sections: Sequence[Sequence[Vector]]
    anchors: Sequence[Vector]
    material: str


def cylinder(axis: Vector, across: Vector, start: float, end: float, radius: float, material: str) -> Solid:
    """A cylinder on an axis through the origin. `across` is any unit vector square to that axis."""
    third = normal_to(axis, across)
    turns = [2 * math.pi * side / _SIDES for side in range(_SIDES)]
    rims = [
        [combined((at, axis), (radius * math.cos(t), across), (radius * math.sin(t), third)) for t in turns]
        for at in (start, end)
    ]
    return Solid(rims, [combined(((start + end) / 2, axis))], material)


class _Face(NamedTuple):
    corners: list[Vector]
    normal: Vector
    anchor: Vector

    @property
    def edges(self) -> list[frozenset[Vector]]:
        return [frozenset(pair) for pair in pairwise([*self.corners, self.corners[0]])]


def _centre(points: Sequence[Vector]) -> Vector:
    return combined(*((1 / len(points), point) for point in points))


def _face(corners: list[Vector], inside: Vector, anchor: Vector) -> _Face:
    a, b, c, d = (corners[len(corners) * quarter // 4] for quarter in range(4))
    normal = normal_to(combined((1, c), (-1, a)), combined((1, d), (-1, b)))
    if dot(normal, a) + dot(normal, c) < 2 * dot(normal, inside):
        normal = combined((-1, normal))
    return _Face(corners, normal, anchor)


def _faces(solid: Solid) -> list[_Face]:
    faces = []
    last = len(solid.anchors) - 1
    for index, (near, far) in enumerate(pairwise(solid.sections)):
        inside, anchor = _centre([*near, *far]), solid.anchors[index]
        skins = [[near[k - 1], near[k], far[k], far[k - 1]] for k in range(len(near))]
        lids = [list(near)] * (index == 0) + [list(far)] * (index == last)
        faces += [_face(corners, inside, anchor) for corners in skins + lids]
    return faces


def _path(camera: Camera, points: Iterable[Vector]) -> str:
    return "M" + " ".join("{:.1f},{:.1f}".format(*camera.place(point)) for point in points)


def _layers(solid: Solid, camera: Camera) -> list[tuple[float, Html]]:
    """The faces turned to the reader with their outlines and creases, by anchor, each with its depth."""
    visible = [face for face in _faces(solid) if dot(face.normal, camera.outward) > 0]
    normals: dict[frozenset[Vector], list[Vector]] = {}
    by_anchor: dict[Vector, list[_Face]] = {}
    for face in visible:
        by_anchor.setdefault(face.anchor, []).append(face)
        for edge in face.edges:
            normals.setdefault(edge, []).append(face.normal)

    layers = []
    for anchor, faces in by_anchor.items():
        skins = [
            el("path", d=_path(camera, f.corners) + "Z", style=f"--lit:{_lit(f.normal, camera):.0f}%")
            for f in faces
        ]
        outline = "".join(
            _path(camera, sorted(edge))
            for face in faces
            for edge in face.edges
            if len(normals[edge]) == 1 or dot(*normals[edge]) < _CREASE
        )
        layer = el("g", skins, el("path", d=outline, class_="edge"), class_=f"body body--{solid.material}")
        layers.append((dot(anchor, camera.outward), layer))
    return layers


def _lit(normal: Vector, camera: Camera) -> float:
    return 50 + 50 * dot(normal, camera.light)


def draw_solids(solids: Iterable[Solid], camera: Camera) -> list[Html]:
    """The solids, farthest first."""
    layers = [layer for solid in solids for layer in _layers(solid, camera)]
    return [markup for _, markup in sorted(layers, key=lambda layer: layer[0])]
