"""The joints of a CV shaft, and how far they let its length change."""

from calc.catalog import Part

JOINT_KINDS = {"fixed": "Fixed joint", "plunging": "Plunging joint"}


def joints_of(part: Part) -> tuple[str, ...]:
    """The keys in `JOINT_KINDS` of the joints that a CV part has."""
    return tuple(joints.split("-")) if (joints := part.text("joints")) else ()


def axial_travel(part: Part) -> float | None:
    """The whole change of length in mm that a CV shaft allows: its slip, or the plunge of all its joints."""
    if part.flag("telescopic"):
        return part.number("slip")
    plunge = part.number("plunge")
    return plunge * 2 if plunge and part.text("joints") == "plunging" else plunge
