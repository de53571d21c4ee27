"""pint's registry of the engineering units, and quantities to and from pint."""

from functools import cache
from pathlib import Path
from typing import Any

import pint

from reportgen.errors import Refusal
from reportgen.units.dimension import Dimension
from reportgen.units.quantity import NO_UNIT, THERMOMETER, Quantity

DEFINITIONS = Path(__file__).with_name("engineering.txt")

_SI_BASE = ("m", "kg", "s", "K", "A", "mol")
# Units that carry more than their dimension, by pint's name for them in any registry.
_KEPT = {
    "degree": "deg",
    "radian": "rad",
    "degree_Celsius": "degC",
    "degree_Fahrenheit": "degF",
    "delta_degree_Celsius": "delta_degC",
    "delta_degree_Fahrenheit": "delta_degF",
    "1 / degree_Celsius": "1/degC",
    "1 / degree_Fahrenheit": "1/degF",
    "1 / delta_degree_Celsius": "1/degC",
    "1 / delta_degree_Fahrenheit": "1/degF",
    "hertz": "Hz",
    "rpm": "rpm",
    "revolutions_per_minute": "rpm",
    "radian / second": "rad/s",
}


@cache
def registry() -> "pint.UnitRegistry[Any]":
    return pint.UnitRegistry(str(DEFINITIONS))


def resolved_table() -> dict[str, dict[str, Any]]:
    """What pint makes of each definition: the contents of `table.json`."""
    units = registry()
    table: dict[str, dict[str, Any]] = {}
    for spelling in sorted(units):
        name = units.get_name(spelling)
        symbol = units.get_symbol(name).replace("Δ", "delta_")
        entry = table.setdefault(symbol, {**_resolve(name), "spellings": [symbol]})
        if spelling != symbol:
            entry["spellings"].append(spelling)
    return table


def _resolve(name: str) -> dict[str, Any]:
    units = registry()
    step = (units.Quantity(1.0, name) - units.Quantity(0.0, name)).to_root_units()
    return {
        "scale": step.magnitude,
        "offset": units.Quantity(0.0, name).to_root_units().magnitude,
        "dimension": [int(step.dimensionality[f"[{base}]"]) for base in Dimension._fields],
    }


def to_pint(quantity: Quantity) -> "pint.Quantity[Any]":
    unit = quantity.unit or NO_UNIT
    prefix = "" if unit.kind in THERMOMETER else "delta_"
    target = registry().Unit("")
    for symbol, power in unit.factors:
        name = prefix + symbol if symbol in ("degC", "degF") else symbol
        base = registry().Unit(registry().get_name(name))
        target *= base if power == 1 else base ** float(power)
    readings = list(quantity.readings) if quantity.is_vector else quantity.readings[0]
    converted: pint.Quantity[Any] = registry().Quantity(readings, target)
    return converted


def typed_form(quantity: "pint.Quantity[Any]") -> tuple[Any, str]:
    """A quantity of any registry as its magnitude and a unit that reads the same here."""
    name = f"{quantity.units:D}"
    if name in _KEPT:
        return quantity.magnitude, _KEPT[name]
    powers = dict(quantity.dimensionality)
    exponents = [powers.pop(f"[{base}]", 0) for base in Dimension._fields]
    if powers:
        raise Refusal(f"the unit {name} is not an engineering unit known here")
    parts = [f"{unit}^{power}" for unit, power in zip(_SI_BASE, exponents, strict=True) if power]
    text = "*".join(parts)
    return quantity.to(text).magnitude, text
