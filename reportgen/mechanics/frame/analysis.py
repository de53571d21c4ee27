"""Linear, buckling and second-order analyses of one frame."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from reportgen.errors import Refusal
from reportgen.mechanics.frame.buckling import ACCURACY, Buckling, buckle, prestress_of, resolving
from reportgen.mechanics.frame.mechanisms import refuse_mechanism
from reportgen.mechanics.frame.mesh import build_mesh, cuts_for
from reportgen.mechanics.frame.model import Action, Frame
from reportgen.mechanics.frame.states import State, state_of
from reportgen.mechanics.frame.system import System


@dataclass(frozen=True, slots=True)
class Solved:
    """`state` is of second order where that was asked for, and else the same as `first_order`."""

    state: State
    first_order: State
    buckling: Buckling | None = None


class Analysis:
    def __init__(
        self, frame: Frame, actions: Iterable[Action], places: Iterable[tuple[int, float]] = ()
    ) -> None:
        """Takes every action that will be applied, and the places where results are wanted."""
        refuse_mechanism(frame)
        self.mesh = build_mesh(frame, cuts_for(actions, places))
        self._system = System(self.mesh)

    def linear(self, actions: Sequence[Action]) -> Solved:
        state = state_of(self._system, actions)
        return Solved(state, state)

    def buckling(self, actions: Sequence[Action]) -> Solved:
        state = state_of(self._system, actions)
        return Solved(state, state, buckle(self.mesh, actions))

    def second_order(self, actions: Sequence[Action]) -> Solved:
        """Equilibrium on the deflected axes, with the axial forces of the linear analysis."""
        linear = self.buckling(actions)
        if linear.buckling and linear.buckling.factor <= 1 + ACCURACY / 10:
            raise Refusal(
                "the load is not below the critical one: the frame buckles at "
                f"{linear.buckling.factor:.4g} times it",
                "Stiffen the frame or reduce the load; `analysis: buckling` shows the mode.",
                path=("analysis",),
            )
        mesh = resolving(self.mesh, prestress_of(self.mesh, actions), least_parts=2)
        state = state_of(System(mesh, prestress_of(mesh, actions)), actions)
        return Solved(state, linear.state, linear.buckling)

    def shared_axial_forces(self, states: Iterable[State]) -> list[str]:
        """The rigid members whose axial force depends on how their areas would compare."""
        pieces = self._system.rigid.undetermined()
        loaded = np.zeros(len(pieces), dtype=bool)
        for state in states:
            loaded |= (
                np.abs(state.response.axial[pieces]).max(axis=1, initial=0) > state.noise.force
            )
        owners = np.unique(np.searchsorted(self.mesh.first, pieces[loaded], "right") - 1)
        return [self.mesh.frame.members[owner].name for owner in owners]
