"""Arithmetic on thermometer readings, where a slip is silently worth 273 degrees."""

from collections.abc import Sequence

from reportgen.errors import Refusal
from reportgen.expressions.elementwise import apply
from reportgen.units.agreement import COLDEST_TEMPERATURE
from reportgen.units.dimension import TEMPERATURE
from reportgen.units.quantity import PER_DEGREE, THERMOMETER, Kind, Quantity, Unit
from reportgen.units.spelling import parse_unit

_COEFFICIENT = {Kind.CELSIUS: Kind.PER_CELSIUS, Kind.FAHRENHEIT: Kind.PER_FAHRENHEIT}
_SCALE_NAMES = {Kind.CELSIUS: "degC", Kind.FAHRENHEIT: "degF"}


def scale_of(temperature: Quantity) -> Unit:
    return parse_unit(_SCALE_NAMES[temperature.kind])


def refuse_reading(quantity: Quantity) -> None:
    if quantity.kind in THERMOMETER:
        name = _SCALE_NAMES[quantity.kind]
        raise Refusal(
            f"a value in {name} is a temperature, and multiplies only a coefficient typed per {name}",
            f"For a difference write delta_{name} or K, or subtract two temperatures. "
            "For an absolute temperature, write it in K.",
        )


def kind_of_sum(signs: Sequence[str], terms: Sequence[Quantity]) -> Kind:
    """Two temperatures subtract to a difference, and a difference moves a temperature."""
    readings = [(s, t) for s, t in zip(signs, terms, strict=True) if t.kind in THERMOMETER]
    if not readings:
        differences = any(term.kind is Kind.DIFFERENCE for term in terms)
        return Kind.DIFFERENCE if differences else Kind.PLAIN
    count = sum(1 if sign == "+" else -1 for sign, _ in readings)
    warm = [
        sign
        for sign, term in zip(signs, terms, strict=True)
        if term.kind is Kind.PLAIN and max(term.items) >= COLDEST_TEMPERATURE
    ]
    if count == 1 and "-" in warm:
        raise Refusal(
            "the value in K could be a temperature or a difference here",
            "Write a difference in delta_degC, and a temperature in degC.",
        )
    if count == 1:
        return next(term.kind for sign, term in readings if sign == "+")
    if count == 0 or (count == -1 and warm == ["+"]):
        return Kind.DIFFERENCE
    raise Refusal(
        "temperatures cannot be added to one another or taken from a difference",
        "Write the change in K or delta_degC. A mean is T_1 + (T_2 - T_1)/2.",
    )


def as_differences(signs: Sequence[str], factors: Sequence[Quantity]) -> list[Quantity]:
    """Each reading in a product as degrees above its zero, if it has a coefficient to match."""
    pairs = list(zip(signs, factors, strict=True))
    coefficients = [factor.kind for sign, factor in pairs if sign == "*"]
    converted = []
    for sign, factor in pairs:
        if factor.kind not in THERMOMETER:
            converted.append(factor)
            continue
        if sign != "*" or _COEFFICIENT[factor.kind] not in coefficients:
            refuse_reading(factor)
        coefficients.remove(_COEFFICIENT[factor.kind])
        converted.append(degrees_above_zero(factor))
    return converted


def degrees_above_zero(temperature: Quantity) -> Quantity:
    scale = scale_of(temperature)
    degrees = apply(lambda si: scale.from_si(si) * scale.scale, temperature.si)
    return Quantity(degrees, TEMPERATURE, Kind.DIFFERENCE)


def kind_of_product(factors: Sequence[Quantity], temperature_power: float) -> Kind:
    kinds = {factor.kind for factor in factors}
    coefficients = kinds.intersection(PER_DEGREE)
    if temperature_power < 0 and len(coefficients) == 1:
        return coefficients.pop()
    if temperature_power == 1 and (coefficients or Kind.DIFFERENCE in kinds):
        return Kind.DIFFERENCE
    return Kind.PLAIN
