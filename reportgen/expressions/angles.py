"""Which results are still angles or rotation rates, and so keep their degrees, hertz or rpm."""

import math
from collections.abc import Sequence

from reportgen.errors import Refusal
from reportgen.expressions.elementwise import same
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
        return _from_period(node, factors, result) if result.dimension == RATE else result
    parts = list(zip(node.operators, node.operands, factors, strict=True))
    _refuse_turns_counted_twice(parts)
    _refuse_turns_uncounted(parts, result)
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
    if result.dimension == main.dimension == RATE:
        return _converted_rate(main, result)
    return result


def _from_period(node: Chain, factors: Sequence[Quantity], result: Quantity) -> Quantity:
    """2*pi/T counts radians."""
    sized = [factor for factor in factors if factor.dimension != NUMBER]
    is_period = len(sized) == 1 and sized[0].dimension == TIME
    if is_period and mentions_pi(node) and same(result.items[0] * sized[0].items[0], math.tau):
        return Quantity(result.si, RATE, Kind.CIRCULAR)
    return result


def _converted_rate(rate: Quantity, result: Quantity) -> Quantity:
    """2*pi*f is a rotation rate, and omega/(2*pi) a frequency."""
    was, now = rate.items[0], result.items[0]
    if was and rate.kind is Kind.FREQUENCY and same(now, math.tau * was):
        return Quantity(result.si, RATE, Kind.ROTATION)
    if was and rate.kind in ROTATING and same(math.tau * now, was):
        return Quantity(result.si, RATE, Kind.FREQUENCY)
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


def _refuse_turns_uncounted(
    parts: Sequence[tuple[str, Expression, Quantity]], result: Quantity
) -> None:
    """n/f and 1/n read as a ratio of speeds and a period, and both would be out by 2π."""
    if any(factor.kind is Kind.ANGLE or mentions_pi(node) for _, node, factor in parts):
        return
    kinds = {factor.kind for _, _, factor in parts}
    if Kind.FREQUENCY in kinds and kinds.intersection(ROTATING):
        raise Refusal(
            "a frequency and a rotation rate differ by 2π, which this product leaves out",
            "Convert one first: omega = 2*pi*f, or f = omega/(2*pi).",
        )
    below = [factor for sign, _, factor in parts if sign == "/" and factor.dimension != NUMBER]
    only_rate = sum(factor.dimension != NUMBER for _, _, factor in parts) == 1
    if only_rate and result.dimension == TIME and below and below[0].kind is Kind.TURNING:
        raise Refusal(
            "this is the time of a radian, not of a turn", "For the time of a turn write 1 rev / n."
        )
