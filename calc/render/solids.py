"""Shaded solids in a parallel projection, drawn as SVG from back to front.

Space has x to the right, y away from the reader and z up, before the camera turns.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from calc.render.html import Html
from calc.render.svg import Point

Vector: TypeAlias = tuple[float, float, float]

_SIDES = 20
_CIRCLE = [(math.cos(math.tau * k / _SIDES), math.sin(math.tau * k / _SIDES)) for k in range(_SIDES)]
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
    """A skin over convex cross-sections with the same number of corners, closed at both ends.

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
    ring = [combined((radius * cos, across), (radius * sin, third)) for cos, sin in _CIRCLE]
    centres = (combined((at, axis)) for at in (start, end))
    rims = [[(x + dx, y + dy, z + dz) for dx, dy, dz in ring] for x, y, z in centres]
    return Solid(rims, [combined(((start + end) / 2, axis))], material)


class _Face(NamedTuple):
    corners: Sequence[int]  # Indices into the points of all its solid's sections.
    normal: Vector
    anchor: Vector


def _centre(points: Sequence[Vector]) -> Vector:
    x, y, z = (sum(along) / len(points) for along in zip(*points, strict=True))
    return x, y, z


def _outward_normal(a: Vector, b: Vector, c: Vector, d: Vector, inside: Vector) -> Vector:
    """The normal of a face with these four among its corners, in order."""
    x, y, z = normal_to((c[0] - a[0], c[1] - a[1], c[2] - a[2]), (d[0] - b[0], d[1] - b[1], d[2] - b[2]))
    is_inward = x * (a[0] - inside[0]) + y * (a[1] - inside[1]) + z * (a[2] - inside[2]) < 0
    return (-x, -y, -z) if is_inward else (x, y, z)


def _visible_faces(solid: Solid, points: list[Vector], camera: Camera) -> Iterator[_Face]:
    size = len(solid.sections[0])
    for index, anchor in enumerate(solid.anchors):
        near, far = range(index * size, (index + 1) * size), range((index + 1) * size, (index + 2) * size)
        inside = _centre(points[near.start : far.stop])
        skins = [(near[k - 1], near[k], far[k], far[k - 1]) for k in range(size)]
        lids = [near] * (index == 0) + [far] * (index == len(solid.anchors) - 1)
        for corners in (*skins, *lids):
            a, b, c, d = corners[:: len(corners) // 4][:4]
            normal = _outward_normal(points[a], points[b], points[c], points[d], inside)
            if dot(normal, camera.outward) > 0:
                yield _Face(corners, normal, anchor)


def _layers(solid: Solid, camera: Camera) -> list[tuple[float, Html]]:
    """The faces turned to the reader with their outlines and creases, by anchor, each with its depth.

    This runs at every keystroke, so each point is placed once, and the paths, which hold only numbers,
    are written without `el`.
    """
    points = [point for section in solid.sections for point in section]
    places = [f"{x:.1f},{y:.1f}" for x, y in map(camera.place, points)]
    skins: dict[Vector, list[str]] = {}
    faces_at: dict[tuple[int, int], list[_Face]] = {}
    for face in _visible_faces(solid, points, camera):
        path = " ".join([places[corner] for corner in face.corners])
        skin = f'<path d="M{path}Z" style="--lit:{_lit(face.normal, camera):.0f}%"></path>'
        skins.setdefault(face.anchor, []).append(skin)
        for start, end in pairwise([*face.corners, face.corners[0]]):
            faces_at.setdefault((start, end) if start < end else (end, start), []).append(face)

    outlines = dict.fromkeys(skins, "")
    for (start, end), faces in faces_at.items():
        if len(faces) == 1 or dot(faces[0].normal, faces[1].normal) < _CREASE:
            for anchor in {face.anchor for face in faces}:
                outlines[anchor] += f"M{places[start]} {places[end]}"
    style = f"body body--{solid.material}"
    return [
        (
            dot(anchor, camera.outward),
            Html(f'<g class="{style}">{"".join(paths)}<path d="{outlines[anchor]}" class="edge"></path></g>'),
        )
        for anchor, paths in skins.items()
    ]


def _lit(normal: Vector, camera: Camera) -> float:
    return 50 + 50 * dot(normal, camera.light)


def draw_solids(solids: Iterable[Solid], camera: Camera) -> list[Html]:
    """The solids, farthest first."""
    layers = [layer for solid in solids for layer in _layers(solid, camera)]
    return [markup for _, markup in sorted(layers, key=lambda layer: layer[0])]
