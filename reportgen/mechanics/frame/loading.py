"""A set of actions as arrays on a mesh."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from reportgen.mechanics.frame.axes import Floats, Vectors
from reportgen.mechanics.frame.mesh import Mesh
from reportgen.mechanics.frame.model import (
    Action,
    Heating,
    LineLoad,
    NodeLoad,
    PointLoad,
    Settlement,
)
from reportgen.mechanics.frame.spectral import RUNNING_INTEGRAL


@dataclass(frozen=True, slots=True)
class Loading:
    """`line` is per length of axis, and `pressure` the part of it that turns with the axis."""

    line: Vectors
    pressure: Floats
    strain: Floats
    curvature: Floats
    joints: Floats
    settlements: Floats


def loading_of(mesh: Mesh, actions: Iterable[Action] = ()) -> Loading:
    loading = Loading(
        np.zeros_like(mesh.tangent),
        *(np.zeros_like(mesh.speed) for _ in range(3)),
        *(np.zeros(mesh.freedom_count) for _ in range(2)),
    )
    for action in actions:
        if isinstance(action, LineLoad):
            _add_line_load(mesh, action, loading)
        elif isinstance(action, Heating):
            loading.strain[mesh.pieces(action.member)] += action.factor * action.strain
            loading.curvature[mesh.pieces(action.member)] += action.factor * action.curvature
        elif isinstance(action, Settlement):
            loading.settlements[3 * action.node : 3 * action.node + 3] += action.factor * np.array(
                action.movement
            )
        elif isinstance(action, NodeLoad | PointLoad):
            components = np.array([action.force.real, action.force.imag, action.couple])
            loading.joints[_freedoms(mesh, action)] += action.factor * components
    return loading


def _freedoms(mesh: Mesh, load: NodeLoad | PointLoad) -> list[int]:
    if isinstance(load, NodeLoad):
        return [3 * load.node + i for i in range(3)]
    piece, point = mesh.boundary(load.member, load.t)
    return list(mesh.freedoms[piece, 3:] if point else mesh.freedoms[piece, :3])


def covered_pieces(mesh: Mesh, load: LineLoad) -> slice:
    if load.reach == (0.0, 1.0):
        return mesh.pieces(load.member)
    start, stop = (
        piece - point for piece, point in (mesh.boundary(load.member, t) for t in load.reach)
    )
    return slice(start, stop)


def intensity(mesh: Mesh, load: LineLoad) -> tuple[Floats, Floats]:
    """On the pieces that it covers: the load as given, and its loaded length per length of axis."""
    pieces = covered_pieces(mesh, load)
    tangent = mesh.tangent[pieces]
    share = np.ones(tangent.shape)
    if load.projected:
        share = np.abs(tangent.real if load.direction == "y" else tangent.imag)
    first, last = load.values
    if first == last:
        return np.full(share.shape, first * load.factor), share
    running = (share * mesh.speed[pieces]) @ RUNNING_INTEGRAL.T
    running += (np.cumsum(running[:, -1]) - running[:, -1])[:, None]
    return load.factor * (first + (last - first) * running / (running[-1, -1] or 1.0)), share


def _add_line_load(mesh: Mesh, load: LineLoad, loading: Loading) -> None:
    pieces = covered_pieces(mesh, load)
    given, share = intensity(mesh, load)
    direction = (
        1j * mesh.tangent[pieces] if load.direction == "n" else 1j if load.direction == "y" else 1
    )
    loading.line[pieces] += given * share * direction
    if load.follower:
        loading.pressure[pieces] += given
