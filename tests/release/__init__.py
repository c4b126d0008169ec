"""What each release offers and stores, one folder a release. `python -m tests.release.record` adds one."""

import json
import math
from pathlib import Path

HERE = Path(__file__).parent
RELEASES = sorted(path.parent for path in HERE.glob("*/python.json"))


def read(path):
    return json.loads(path.read_text("utf-8"))


def each(pattern):
    """These files of every release."""
    return [path for release in RELEASES for path in sorted(release.glob(pattern))]


def label(path):
    return path.relative_to(HERE).as_posix()


def lost(released, now):
    """What is gone. Both map a subject to the things that it has."""
    faults = []
    for subject, things in released.items():
        if subject not in now:
            faults.append(f"{subject} is gone")
        else:
            faults += [f"{subject} lost {thing}" for thing in things if thing not in now[subject]]
    return faults


def changed(stored, now, place):
    """Where nested data differs from what was stored. A mapping may gain keys."""
    if isinstance(stored, dict) and isinstance(now, dict):
        faults = [f"{place}.{key} is gone" for key in stored if key not in now]
        pairs = [(stored[key], now[key], f"{place}.{key}") for key in stored if key in now]
        return faults + [fault for pair in pairs for fault in changed(*pair)]
    if isinstance(stored, list) and isinstance(now, list | tuple) and len(stored) == len(now):
        return [fault for i, item in enumerate(stored) for fault in changed(item, now[i], f"{place}[{i}]")]
    is_same = math.isclose(stored, now) if type(stored) is type(now) is float else stored == now
    return [] if is_same else [f"{place} was {stored!r} and is {now!r}"]


def require_none(faults):
    assert not faults, "\n".join(["This breaks a release:", *faults])
