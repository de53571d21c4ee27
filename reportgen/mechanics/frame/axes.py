"""The true axis of a member, by a parameter t that runs from 0 at its start to 1 at its end."""

import cmath
import itertools
import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reportgen.errors import Refusal

Floats = NDArray[np.float64]
Vectors = NDArray[np.complex128]

# Thirteen points integrate such a piece of an arc or a parabola to round-off.
_ARC_PIECE = math.pi / 4
_PARABOLA_PIECE = 0.4
_LEAST_SAGITTA = 1e-7


@dataclass(frozen=True, slots=True)
class Straight:
    start: complex
    end: complex

    def point(self, t: Any) -> Any:
        return self.start + (self.end - self.start) * t

    def velocity(self, t: Any) -> Any:
        return (self.end - self.start) * np.ones_like(t)

    def distance(self, t: float) -> float:
        return abs(self.end - self.start) * t

    def breaks(self) -> list[float]:
        return []


@dataclass(frozen=True, slots=True)
class Arc:
    """`heading` is the tangent's angle at the start, and `sweep` how far it turns to the left."""

    start: complex
    heading: float
    sweep: float
    length: float

    def point(self, t: Any) -> Any:
        # By the chord, because the centre of a flat arc is too far off to measure from.
        chord = self.length * t * np.sinc(self.sweep * t / (2 * math.pi))
        return self.start + chord * np.exp(1j * (self.heading + self.sweep * t / 2))

    def velocity(self, t: Any) -> Any:
        return self.length * np.exp(1j * (self.heading + self.sweep * t))

    def distance(self, t: float) -> float:
        return self.length * t

    def breaks(self) -> list[float]:
        """They include every level or upright tangent, where a projection has a kink."""
        low, high = sorted((self.heading, self.heading + self.sweep))
        steps = range(math.ceil(low / _ARC_PIECE), math.floor(high / _ARC_PIECE) + 1)
        return sorted((step * _ARC_PIECE - self.heading) / self.sweep for step in steps)


@dataclass(frozen=True, slots=True)
class Parabola:
    """It stands `rise` above the middle of its chord."""

    start: complex
    end: complex
    rise: float

    def point(self, t: Any) -> Any:
        return self.start + (self.end - self.start) * t + 4j * self.rise * t * (1 - t)

    def velocity(self, t: Any) -> Any:
        return self.end - self.start + 4j * self.rise * (1 - 2 * t)

    def _stretch(self, t: float) -> float:
        """The inverse hyperbolic sine of the slope, in which the arc length is smooth."""
        velocity = self.velocity(t)
        return math.asinh(velocity.imag / abs(velocity.real))

    def distance(self, t: float) -> float:
        first, last = self._stretch(0.0), self._stretch(t)
        span = (self.end - self.start).real
        swept = first - last + math.cosh(first + last) * math.sinh(first - last)
        return span**2 * swept / (16 * self.rise)

    def breaks(self) -> list[float]:
        low, high = sorted((self._stretch(0.0), self._stretch(1.0)))
        steps = range(math.ceil(low / _PARABOLA_PIECE), math.floor(high / _PARABOLA_PIECE) + 1)
        chord = self.end - self.start
        climbs = (abs(chord.real) * math.sinh(step * _PARABOLA_PIECE) for step in steps)
        return sorted(0.5 - (climb - chord.imag) / (8 * self.rise) for climb in climbs)


Axis = Straight | Arc | Parabola


def _require_bent(start: complex, through: complex, end: complex) -> None:
    chord = end - start
    if abs(((through - start) / chord).imag) < _LEAST_SAGITTA:
        raise Refusal(
            "the three points of this member are collinear, so they give no arc",
            "Move `through` off the chord, or leave `shape` out for a straight member.",
        )


def arc_through(start: complex, through: complex, end: complex) -> Arc:
    _require_bent(start, through, end)
    half_sweep = cmath.phase((end - through) / (through - start))
    length = abs(end - start) * half_sweep / math.sin(half_sweep)
    return Arc(start, cmath.phase(end - start) - half_sweep, 2 * half_sweep, length)


def ring_through(start: complex, opposite: complex) -> Arc:
    """A whole circle, walked clockwise like an arch from left to right."""
    diameter = opposite - start
    return Arc(start, cmath.phase(diameter) + math.pi / 2, -2 * math.pi, math.pi * abs(diameter))


def parabola_through(start: complex, through: complex, end: complex) -> Parabola:
    _require_bent(start, through, end)
    span = (end - start).real
    share = (through - start).real / span if abs(span) > 1e-6 * abs(end - start) else 0.0
    if not 1e-6 < share < 1 - 1e-6:
        raise Refusal(
            "a parabola's axis is vertical, so its third point lies between its ends in x",
            "Move `through`.",
        )
    above_chord = (through - start - (end - start) * share).imag
    return Parabola(start, end, above_chord / (4 * share * (1 - share)))


def _bisected(value_at: Any, target: float, low: float, high: float) -> float:
    rising = value_at(high) > value_at(low)
    for _ in range(55):
        middle = (low + high) / 2
        low, high = (middle, high) if (value_at(middle) < target) == rising else (low, middle)
    return (low + high) / 2


def parameter_at(axis: Axis, distance: float) -> float:
    length = axis.distance(1.0)
    if not -1e-9 * length <= distance <= (1 + 1e-9) * length:
        raise Refusal(
            f"this place is not on the member, which is {length:.6g} m long",
            "Measure along the axis from its start, or give a share such as 50 %.",
        )
    if isinstance(axis, Parabola):
        return _bisected(axis.distance, distance, 0.0, 1.0)
    return min(1.0, max(0.0, distance / length))


def parameter_at_x(axis: Axis, x: float) -> float:
    def abscissa(t: float) -> float:
        return float(axis.point(t).real)

    slack = 1e-9 * axis.distance(1.0)
    edges = sorted({0.0, 1.0, *(t for t in axis.breaks() if 1e-9 < t < 1 - 1e-9)})
    found = [t for t in edges if abs(abscissa(t) - x) <= slack]
    for low, high in itertools.pairwise(edges):
        gaps = sorted((abscissa(low) - x, abscissa(high) - x))
        if gaps[0] < -slack and gaps[1] > slack:
            found.append(_bisected(abscissa, x, low, high))
    if len(found) != 1:
        cause = "passes this x more than once" if found else "does not reach this x"
        raise Refusal(f"the member {cause}", "Give the place along its axis instead.")
    return found[0]
