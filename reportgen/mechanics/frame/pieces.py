"""Forces and displacements along each piece, integrated from its start.

F is the force and M the couple that the part ahead exerts on the part behind. With the tangent t,
the rotation φ, the load q and a prestress of axial force N₀ and fluid pressure p:

    F' = −q + p φ t      M' = V = −F·n + N₀ φ      φ' = M/EI + κ      u' = (N/EA + ε) t + φ n
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from reportgen.mechanics.frame.axes import Floats
from reportgen.mechanics.frame.loading import Loading
from reportgen.mechanics.frame.mesh import Mesh
from reportgen.mechanics.frame.spectral import POINT_COUNT


class Fields(NamedTuple):
    """Arrays of piece, point and load column. `shift` is the movement from the piece's start."""

    force: Any
    shear: Any
    moment: Any
    rotation: Any
    shift: Any

    def plus(self, other: "Fields") -> "Fields":
        return Fields(*(mine + theirs for mine, theirs in zip(self, other, strict=True)))


@dataclass(frozen=True, slots=True)
class Prestress:
    axial: Floats
    pressure: Floats

    def times(self, factor: float) -> "Prestress":
        return Prestress(self.axial * factor, self.pressure * factor)


def _integrated(
    mesh: Mesh, start: Any, line: Any, couple: Any = 0.0, strain: Any = 0.0, curvature: Any = 0.0
) -> Fields:
    """`start` holds the force along and across the tangent, the couple and the rotation."""
    tangent = mesh.tangent[..., None]
    along, across, start_moment, start_rotation = start
    force = (along + 1j * across) * tangent[:, :1] - mesh.integral(line)
    local = force * tangent.conj()
    shear = couple - local.imag
    moment = start_moment + mesh.integral(shear)
    rotation = start_rotation + mesh.integral(moment * mesh.bending[..., None] + curvature)
    stretch = local.real * mesh.stretching[..., None] + strain
    return Fields(
        force, shear, moment, rotation, mesh.integral((stretch + 1j * rotation) * tangent)
    )


def unit_fields(mesh: Mesh) -> Fields:
    """One column for each of the four start values."""
    return _integrated(mesh, np.eye(4), np.zeros(1))


def load_fields(mesh: Mesh, loading: Loading) -> Fields:
    line, strain, curvature = (
        a[..., None] for a in (loading.line, loading.strain, loading.curvature)
    )
    return _integrated(mesh, np.zeros(4), line, 0.0, strain, curvature)


def prestress_fields(mesh: Mesh, prestress: Prestress, rotation: Any) -> Fields:
    """What the prestress adds when the axis turns by this much."""
    line = -(prestress.pressure * mesh.tangent)[..., None] * rotation
    return _integrated(mesh, np.zeros(4), line, prestress.axial[..., None] * rotation)


class Amplifier:
    """Turns first-order fields into those in equilibrium on the deflected axis of each piece."""

    def __init__(self, mesh: Mesh, prestress: Prestress) -> None:
        self._mesh, self._prestress = mesh, prestress
        identity = np.eye(POINT_COUNT)
        self._inverse = np.linalg.inv(
            identity - prestress_fields(mesh, prestress, identity).rotation
        )

    def __call__(self, fields: Fields) -> Fields:
        return fields.plus(
            prestress_fields(self._mesh, self._prestress, self._inverse @ fields.rotation)
        )
