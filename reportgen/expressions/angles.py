"""Which results are still angles or rotation rates, and so keep their degrees, hertz or rpm."""

from collections.abc import Sequence

from reportgen.errors import Refusal
from reportgen.expressions.tree import Call, Chain, Expression, Name, ungrouped, walk
from reportgen.units.dimension import NUMBER, RATE, TIME
from reportgen.units.quantity import ROTATING, Kind, Quantity

_CYCLIC = (Kind.ANGLE, Kind.FREQUENCY, *ROTATING)


def mentions_pi(node: Expression) -> bool:
    return any(isinstance(part, Name) and part.name == "pi" for part in walk(node))


def after_sum(node: Chain, terms: Sequence[Quantity], result: Quantity) -> Quantity:
    """pi/2 - theta is an angle; theta + cos(theta) is a number."""
    if result.dimension != NUMBER or result.kind is not Kind.PLAIN:
        return result
    others = [n for n, t in zip(node.operands, terms, strict=True) if t.kind is not Kind.ANGLE]
    if len(others) < len(terms) and all(map(_is_multiple_of_pi, others)):
        return Quantity(result.si, NUMBER, Kind.ANGLE)
    return result


def _is_multiple_of_pi(node: Expression) -> bool:
    names = {part.name for part in walk(node) if isinstance(part, Name | Call)}
    return names == {"pi"}


def after_product(node: Chain, factors: Sequence[Quantity], result: Quantity) -> Quantity:
    """2*theta is an angle and 2*f a frequency; theta/sin(theta) and 2*pi*f are neither."""
    cyclic = [i for i, factor in enumerate(factors) if factor.kind in _CYCLIC]
    if not cyclic:
        return result
    parts = list(zip(node.operators, node.operands, factors, strict=True))
    _refuse_turns_counted_twice(parts)
    sign, _, main = parts.pop(cyclic[0])
    if len(cyclic) > 1 or sign == "/":
        return result
    if main.kind is Kind.ANGLE and result.dimension == RATE:
        return Quantity(result.si, RATE, Kind.ROTATION)
    if main.kind in ROTATING and [factor.dimension for _, _, factor in parts] == [TIME]:
        return Quantity(
            result.si, result.dimension, Kind.ANGLE if parts[0][0] == "*" else Kind.PLAIN
        )
    if all(_only_scales(operand, factor, main) for _, operand, factor in parts):
        return Quantity(result.si, main.dimension, main.kind, main.unit)
    return result


def _only_scales(node: Expression, factor: Quantity, main: Quantity) -> bool:
    if factor.dimension != NUMBER or mentions_pi(node):
        return False
    if main.kind is not Kind.ANGLE:
        return True
    if isinstance(ungrouped(node), Name):
        return all(item.is_integer() for item in factor.items)
    return not any(isinstance(part, Name | Call) for part in walk(node))


def _refuse_turns_counted_twice(parts: Sequence[tuple[str, Expression, Quantity]]) -> None:
    """Handbook formulas such as 2*pi*n convert turns to radians, which rpm already does."""
    for sign, _, factor in parts:
        if factor.kind is Kind.TURNING and any(s == sign and mentions_pi(n) for s, n, _ in parts):
            raise Refusal(
                "a rate in rpm already counts 2π radians a turn, so pi would count them twice",
                "Leave out the 2*pi, as in P = T*n and v = n*d/2, or write n/(1 rev) for turns.",
            )
