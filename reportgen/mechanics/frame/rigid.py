"""Straight members of rigid area, whose unchanging length is a constraint.

Where such constraints repeat one another, the axial forces are not determined. The repeated ones
are left out of the system, and the forces then shared as in the limit of equal, growing areas.
"""

import itertools
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from reportgen.mechanics.frame.axes import Floats, Straight
from reportgen.mechanics.frame.elimination import eliminate
from reportgen.mechanics.frame.mesh import Indices, Mesh


class RigidBars:
    def __init__(self, mesh: Mesh, to_free: Any) -> None:
        """`to_free` gives all freedoms from those that no support holds."""
        members = mesh.frame.members
        is_rigid = mesh.per_piece(
            [m.area is None and isinstance(m.axis, Straight) for m in members]
        )
        self.pieces: Indices = np.flatnonzero(is_rigid)
        self.repeated: Indices = self.pieces[:0]
        if not len(self.pieces):
            return
        tangent = mesh.tangent[self.pieces, 0]
        entries = np.column_stack([-tangent.real, -tangent.imag, tangent.real, tangent.imag])
        places = (
            np.repeat(np.arange(len(tangent)), 4),
            mesh.freedoms[self.pieces][:, [0, 1, 3, 4]].ravel(),
        )
        lengthening = (
            sparse.csr_array((entries.ravel(), places), (len(tangent), mesh.freedom_count))
            @ to_free
        ).tocsr()
        columns, values, starts = (
            a.tolist() for a in (lengthening.indices, lengthening.data, lengthening.indptr)
        )
        rows = [
            dict(zip(columns[a:b], values[a:b], strict=True)) for a, b in itertools.pairwise(starts)
        ]
        pivots = eliminate(rows).pivots
        self.repeated = np.delete(self.pieces, [row for row, _ in pivots.values()])
        self._lengthening = lengthening[:, list(pivots)]
        stiffness = mesh.per_piece([m.modulus for m in members]) / mesh.lengths
        self._stiffness = stiffness[self.pieces] / stiffness[self.pieces].max()

    def correction(self, mean_axial: Floats) -> Floats:
        """The self-stress to add to these pieces, so that their strain energy is least."""
        matrix = self._lengthening
        if not matrix.shape[1]:
            return -mean_axial
        weighted = sparse.diags_array(self._stiffness) @ matrix
        factor = (matrix.T @ weighted).tocsc()
        shared = np.zeros_like(mean_axial)
        for _ in range(2):  # the second pass takes out the first one's round-off
            shared += weighted @ np.atleast_1d(spsolve(factor, matrix.T @ (mean_axial - shared)))
        return shared - mean_axial

    def undetermined(self) -> Indices:
        """The pieces that take part in some self-stress."""
        if not len(self.repeated):
            return self.repeated
        trial = np.random.default_rng(0).uniform(1, 2, len(self.pieces))
        involved: Indices = self.pieces[np.abs(self.correction(trial)) > 1e-8]
        return involved
