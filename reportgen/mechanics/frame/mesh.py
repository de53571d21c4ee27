"""Members cut into pieces on which every load and the axis are smooth.

The pieces follow the true axis, so cutting changes no result: it only lets a polynomial through
thirteen points carry each integral to round-off.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reportgen import limits
from reportgen.mechanics.frame.axes import Floats, Straight, Vectors
from reportgen.mechanics.frame.model import Action, Frame, LineLoad, PointLoad
from reportgen.mechanics.frame.spectral import POINTS, RUNNING_INTEGRAL

Indices = NDArray[np.intp]
Cuts = Mapping[int, Iterable[float]]

SAME_PLACE = 1e-9


@dataclass(frozen=True, slots=True)
class Mesh:
    """Arrays have a row for each piece and, where they vary along it, a column for each point.

    Node i has the freedoms 3i, 3i + 1 and 3i + 2; a hinged end has a rotation of its own.
    """

    frame: Frame
    first: Indices  # each member's first piece, and one past the last
    edges: Floats  # the parameter at each piece's start and end
    freedoms: Indices
    freedom_count: int
    position: Vectors
    tangent: Vectors
    speed: Floats  # length of axis for a unit of the piece's own parameter
    bending: Floats  # 1/EI
    stretching: Floats  # 1/EA

    def pieces(self, member: int) -> slice:
        return slice(self.first[member], self.first[member + 1])

    def per_piece(self, of_members: Any) -> Any:
        return np.repeat(of_members, np.diff(self.first))

    def integral(self, values: Any) -> Any:
        """Along each piece from its start, for values with a last axis of load columns."""
        return RUNNING_INTEGRAL @ (values * self.speed[..., None])

    @property
    def lengths(self) -> Floats:
        lengths: Floats = self.speed @ RUNNING_INTEGRAL[-1]
        return lengths

    @property
    def size(self) -> float:
        return float(max(np.ptp(self.position.real), np.ptp(self.position.imag)))

    def boundary(self, member: int, t: float) -> tuple[int, int]:
        """The piece that starts at this cut and 0, or at the member's end its last piece and -1."""
        pieces = self.pieces(member)
        if t > 1 - 2 * SAME_PLACE:
            return pieces.stop - 1, -1
        return pieces.start + int(np.argmin(np.abs(self.edges[pieces, 0] - t))), 0

    def cuts(self, parts: Indices) -> Cuts:
        """This mesh's cuts, with each piece divided into so many parts."""
        limits.FRAME_PIECES.enforce(float(parts.sum()))
        cuts: dict[int, list[float]] = {}
        owners = self.per_piece(np.arange(len(self.frame.members)))
        for owner, (start, end), count in zip(
            owners.tolist(), self.edges.tolist(), parts.tolist(), strict=True
        ):
            cuts.setdefault(owner, []).extend(
                start + (end - start) * i / count for i in range(count)
            )
        return cuts


def cuts_for(actions: Iterable[Action], places: Iterable[tuple[int, float]] = ()) -> Cuts:
    cuts: dict[int, list[float]] = {}
    for action in actions:
        if isinstance(action, PointLoad | LineLoad):
            cuts.setdefault(action.member, []).extend(
                [action.t] if isinstance(action, PointLoad) else action.reach
            )
    for member, t in places:
        cuts.setdefault(member, []).append(t)
    return cuts


def _edges(candidates: Iterable[float]) -> list[float]:
    edges = [0.0]
    for t in sorted(candidates):
        if edges[-1] + SAME_PLACE < t < 1 - 2 * SAME_PLACE:
            edges.append(t)
    return [*edges, 1.0]


def build_mesh(frame: Frame, cuts: Cuts) -> Mesh:
    count, first = 3 * len(frame.points), [0]
    spans: list[tuple[float, float]] = []
    freedoms: list[list[int]] = []
    for index, member in enumerate(frame.members):
        edges = _edges([*member.axis.breaks(), *cuts.get(index, ())])
        joints = [[3 * node, 3 * node + 1, 3 * node + 2] for node in (member.start, member.end)]
        for joint, hinged in zip(joints, member.hinges, strict=True):
            joint[2], count = (count, count + 1) if hinged else (joint[2], count)
        for _ in edges[2:]:
            joints.insert(-1, [count, count + 1, count + 2])
            count += 3
        spans += pairwise(edges)
        freedoms += [start + end for start, end in pairwise(joints)]
        first.append(len(spans))
        limits.FRAME_PIECES.enforce(len(spans))
    starts, edge_array = np.array(first), np.array(spans)
    position, velocity = _geometry(frame, starts, edge_array)
    tangent = velocity / np.abs(velocity)
    members, repeats = frame.members, np.diff(starts)
    law = np.where(
        np.repeat([m.secant for m in members], repeats)[:, None], np.abs(tangent.real), 1.0
    )
    bending, stretching = (
        np.repeat(
            [
                1 / (m.modulus * size) if size else 0.0
                for m, size in zip(members, sizes, strict=True)
            ],
            repeats,
        )[:, None]
        * law
        for sizes in ([m.inertia for m in members], [m.area for m in members])
    )
    speed = np.abs(velocity) * np.diff(edge_array)
    return Mesh(
        frame,
        starts,
        edge_array,
        np.array(freedoms),
        count,
        position,
        tangent,
        speed,
        bending,
        stretching,
    )


def _geometry(frame: Frame, first: Indices, edges: Floats) -> tuple[Vectors, Vectors]:
    """All members as their chords at once, and then the curved ones each by its own axis."""
    t = edges[:, :1] + np.diff(edges) * POINTS
    ends = np.repeat(
        [(frame.points[m.start], frame.points[m.end]) for m in frame.members],
        np.diff(first),
        axis=0,
    )
    velocity: Any = np.diff(ends) * np.ones_like(t)
    position = ends[:, :1] + velocity * t
    for index, member in enumerate(frame.members):
        if not isinstance(member.axis, Straight):
            pieces = slice(first[index], first[index + 1])
            position[pieces], velocity[pieces] = (
                member.axis.point(t[pieces]),
                member.axis.velocity(t[pieces]),
            )
    return position, velocity
