"""Shaded solids in a parallel projection, drawn as SVG from back to front.

Solids are given as the camera sees them: x to the right, y up and z towards the reader.
"""

import functools
import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise
from typing import NamedTuple, TypeAlias

from calc.render.html import Html
from calc.render.svg import Point

Vector: TypeAlias = tuple[float, float, float]
Colour: TypeAlias = tuple[int, int, int]
Layer: TypeAlias = tuple[float, Html]  # How near it is to the reader, and its markup.

_SIDE_LENGTH = 4  # A cylinder is drawn as a prism with sides of about this width.
_CREASE = math.cos(math.radians(40))
_LIGHT = (-0.35, 0.55, 0.76)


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


class Camera(NamedTuple):
    """Looks at the origin from `turn` degrees to the right and `tilt` degrees above."""

    origin: Point
    scale: float
    turn: float
    tilt: float

    def seen(self, vector: Vector) -> Vector:
        """A vector of the space that has x to the right, y away and z up, before the camera turns."""
        turn, tilt = math.radians(self.turn), math.radians(self.tilt)
        right = (math.cos(turn), math.sin(turn), 0.0)
        outward = (math.sin(turn) * math.cos(tilt), -math.cos(turn) * math.cos(tilt), math.sin(tilt))
        return dot(vector, right), dot(vector, normal_to(outward, right)), dot(vector, outward)

    def place(self, point: Vector) -> Point:
        """Where a point of that space falls in the drawing."""
        x, y, _ = self.seen(point)
        return self.origin[0] + self.scale * x, self.origin[1] - self.scale * y


class Solid(NamedTuple):
    """A skin over convex cross-sections with the same number of corners, closed at both ends.

    Attributes:
        anchors: For each stretch between two sections, the point whose depth decides when it is drawn.
    """

    sections: Sequence[Sequence[Vector]]
    anchors: Sequence[Vector]
    colour: Colour


def cylinder(axis: Vector, across: Vector, start: float, end: float, radius: float, colour: Colour) -> Solid:
    """A cylinder on an axis through the origin. `across` is any unit vector square to that axis."""
    third = normal_to(axis, across)
    sides = 2 * math.ceil(math.pi * radius / _SIDE_LENGTH)
    turns = [math.tau * side / sides for side in range(sides)]
    ring = [combined((radius * math.cos(turn), across), (radius * math.sin(turn), third)) for turn in turns]
    centres = (combined((at, axis)) for at in (start, end))
    rims = [[(x + dx, y + dy, z + dz) for dx, dy, dz in ring] for x, y, z in centres]
    return Solid(rims, [combined(((start + end) / 2, axis))], colour)


class _Face(NamedTuple):
    corners: Sequence[int]  # Indices into the points of all its solid's sections.
    normal: Vector
    depth: float


def _normal(points: list[Vector], corners: Sequence[int]) -> Vector:
    """The side from which a face's corners run anticlockwise."""
    a, b, c, d = map(points.__getitem__, corners[:: len(corners) // 4][:4])
    return normal_to((c[0] - a[0], c[1] - a[1], c[2] - a[2]), (d[0] - b[0], d[1] - b[1], d[2] - b[2]))


def _visible_faces(solid: Solid, points: list[Vector]) -> Iterator[_Face]:
    size = len(solid.sections[0])
    rings: list[range] = [range(start, start + size) for start in range(0, len(points), size)]
    onward = combined((1, points[size]), (-1, points[0]))
    if dot(_normal(points, rings[0]), onward) < 0:  # Then every face below would look inwards.
        rings = [ring[::-1] for ring in rings]
    for (near, far), anchor in zip(pairwise(rings), solid.anchors, strict=True):
        skins = [(near[k - 1], near[k], far[k], far[k - 1]) for k in range(size)]
        lids = [near[::-1]] * (near is rings[0]) + [far] * (far is rings[-1])
        for corners in (*skins, *lids):
            if (normal := _normal(points, corners))[2] > 0:
                yield _Face(corners, normal, anchor[2])


@functools.cache
def _shade(colour: Colour, percent_lit: int) -> str:
    lit = percent_lit / 100
    return "#" + bytes(round(lit * (0.35 * c + 0.65 * 255) + (1 - lit) * 0.7 * c) for c in colour).hex()


def layers(solid: Solid, camera: Camera) -> list[Layer]:
    """The faces turned to the reader with their outlines and creases, grouped by depth.

    This runs at every keystroke, so each point is placed once, and the paths, which hold only numbers,
    are written without `el`. Shades are worked out here: a style sheet would take far longer over them.
    """
    points = [point for section in solid.sections for point in section]
    (left, top), scale = camera.origin, camera.scale
    places = [f"{left + scale * x:.1f},{top - scale * y:.1f}" for x, y, _ in points]
    skins: dict[float, list[str]] = {}
    faces_at: dict[tuple[int, int], list[_Face]] = {}
    for face in _visible_faces(solid, points):
        path = " ".join([places[corner] for corner in face.corners])
        shade = _shade(solid.colour, round(50 + 50 * dot(face.normal, _LIGHT)))
        skins.setdefault(face.depth, []).append(f'<path d="M{path}Z" color="{shade}"></path>')
        for start, end in pairwise([*face.corners, face.corners[0]]):
            faces_at.setdefault((start, end) if start < end else (end, start), []).append(face)

    outlines = dict.fromkeys(skins, "")
    for (start, end), faces in faces_at.items():
        if len(faces) == 1 or dot(faces[0].normal, faces[1].normal) < _CREASE:
            for depth in {faces[0].depth, faces[-1].depth}:
                outlines[depth] += f"M{places[start]} {places[end]}"
    return [
        (depth, Html(f'<g class="body">{"".join(paths)}<path d="{outlines[depth]}" class="edge"></path></g>'))
        for depth, paths in skins.items()
    ]


def farthest_first(*groups: Iterable[Layer]) -> list[Html]:
    """The layers of several solids in the order of drawing."""
    return [markup for _, markup in sorted(chain(*groups), key=lambda layer: layer[0])]
