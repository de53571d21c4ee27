"""Distinct, unit-bearing steps, in a form that every peer can be given."""

from typing import NamedTuple

INPUTS = {
    "q": (12.5, "kN/m"),
    "L": (6.2, "m"),
    "b": (0.3, "m"),
    "d": (0.55, "m"),
    "E": (31000, "MPa"),
}
_SHAPES = (
    ("M", "{k} * q * L**2 / 8", "kN*m"),
    ("W", "b * ({k} * d)**2 / 6", "m**3"),
    ("sigma", "M_{i} / W_{i} + q * L / ({k} * b * d)", "MPa"),
    ("w", "5 * q * L**4 / (384 * E * W_{i} * d / {k})", "mm"),
    ("r", "(w_{i}**2 + (sigma_{i} * L / E)**2)**0.5 * {k}", "mm"),
)


class Step(NamedTuple):
    name: str
    formula: str
    unit: str


def steps(count: int) -> list[Step]:
    made = []
    for number in range(count):
        group, (letter, shape, unit) = number // len(_SHAPES), _SHAPES[number % len(_SHAPES)]
        made.append(
            Step(f"{letter}_{group}", shape.format(i=group, k=f"{1 + number / 97:.3f}"), unit)
        )
    return made


def as_yaml(count: int) -> str:
    inputs = "".join(f"  {name}: {value} {unit}\n" for name, (value, unit) in INPUTS.items())
    body = "".join(f"  - {{calc: {s.name} = {s.formula}, unit: {s.unit}}}\n" for s in steps(count))
    return f"inputs:\n{inputs}steps:\n{body}"
