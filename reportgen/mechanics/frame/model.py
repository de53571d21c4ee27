"""A frame and its loads, in SI. Nodes and members are referred to by their index."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from reportgen.mechanics.frame.axes import Axis

Triple = tuple[float, float, float]


@dataclass(frozen=True, slots=True)
class Member:
    """`area` is None where it is rigid; `inertia` is None for a bar that is never bent."""

    name: str
    start: int
    end: int
    axis: Axis
    modulus: float
    area: float | None
    inertia: float | None
    hinges: tuple[bool, bool] = (False, False)
    secant: bool = False


@dataclass(frozen=True, slots=True)
class Support:
    """Its own x and y are turned by `angle`; the third freedom is the rotation."""

    node: int
    held: tuple[bool, bool, bool]
    springs: Triple = (0.0, 0.0, 0.0)
    angle: float = 0.0

    @property
    def restrains(self) -> list[bool]:
        return [held or spring > 0 for held, spring in zip(self.held, self.springs, strict=True)]


@dataclass(frozen=True, slots=True)
class Frame:
    names: tuple[str, ...]
    points: tuple[complex, ...]
    members: tuple[Member, ...]
    supports: tuple[Support, ...]


@dataclass(frozen=True, slots=True)
class Action:
    factor: float


@dataclass(frozen=True, slots=True)
class NodeLoad(Action):
    node: int
    force: complex
    couple: float


@dataclass(frozen=True, slots=True)
class PointLoad(Action):
    member: int
    t: float
    force: complex
    couple: float


@dataclass(frozen=True, slots=True)
class LineLoad(Action):
    """`values` are at the two ends of `reach`, and vary linearly with the length they act on."""

    member: int
    direction: Literal["x", "y", "n"]
    values: tuple[float, float]
    reach: tuple[float, float] = (0.0, 1.0)
    projected: bool = False
    follower: bool = False


@dataclass(frozen=True, slots=True)
class Heating(Action):
    member: int
    strain: float
    curvature: float


@dataclass(frozen=True, slots=True)
class Settlement(Action):
    """In the support's own axes."""

    node: int
    movement: Triple


def factored(actions: Iterable[Action], factor: float) -> list[Action]:
    return [replace(action, factor=action.factor * factor) for action in actions]
