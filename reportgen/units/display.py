"""The unit in which a result is shown when its step names none."""

from dataclasses import dataclass
from functools import cache, lru_cache

from reportgen.units.dimension import LENGTH, NUMBER, Dimension, split_force
from reportgen.units.quantity import NO_UNIT, THERMOMETER, Kind, Quantity, Unit
from reportgen.units.spelling import parse_unit
from reportgen.units.table import compose

# A ladder lists units from large to small, each with the least reading that it is used for.
_TIMES = ("yr 2, d 2, h 2, s", "1/s 0.0001, 1/yr")
_METRIC = (
    *_TIMES,
    "m/s",
    "m/s^2",
    "kg/m^3",
    "kW 1, W",
    "V",
    "ohm",
    "J/kg/K",
    "J/kg",
    "W/m/K",
    "W/m^2/K",
)
_LADDERS = {
    "SI": (
        "m 1, mm", "m^2 0.1, cm^2 1, mm^2", "m^3 0.01, cm^3 1, mm^3", "m^4 0.001, cm^4 1, mm^4",
        "kN 0.1, N", "kN*m 0.1, N*m", "kN/m 0.01, N/m", "MPa 1, kPa 0.01, Pa", *_METRIC,
    ),
    "technical": ("cm", *_METRIC),
    "US": (
        "ft 3, in", "ft^2 10, in^2", "ft^3 10, in^3", "kip 0.1, lbf", "kip*ft 0.1, lbf*ft",
        "kip/ft 0.1, lbf/ft", "ksi 1, psi 5, psf", "pcf", "ft/s", "ft/s^2", "lbm/ft^3", "hp",
        "V", "ohm", *_TIMES,
    ),
}  # fmt: skip
# Force, then the six base dimensions.
_BASES = {
    "SI": ("kN", "m", "kg", "s", "K", "A", "mol"),
    "technical": ("kgf", "cm", "kg", "s", "K", "A", "mol"),
    "US": ("kip", "in", "lbm", "s", "delta_degF", "A", "mol"),
}
SYSTEM_NAMES = tuple(_BASES)

_US = {
    "in", "ft", "yd", "mi", "thou", "acre", "gal_US", "lbm", "slug", "mph", "lbf", "kip", "plf",
    "klf", "pcf", "kcf", "pci", "psi", "ksi", "psf", "ksf", "Btu", "hp", "degF", "delta_degF",
}  # fmt: skip
_GRAVITATIONAL = {"kgf", "tf", "kcal", "CV"}
_NEWTONIAN = {"N", "daN", "kN", "MN", "GN", "Pa", "kPa", "MPa", "GPa"}
_METRES = {"km", "m", "dm", "cm", "mm", "kg", "t"}
_FOREIGN = {
    "SI": _US | _GRAVITATIONAL,
    "technical": _US | _NEWTONIAN,
    "US": _GRAVITATIONAL | _NEWTONIAN | _METRES,
}
_READABLE = (0.1, 1e6)


@dataclass(frozen=True, slots=True)
class UnitSystem:
    """A named system, and the units that the file prefers to it."""

    name: str = "SI"
    preferred: tuple[Unit, ...] = ()

    def show(self, quantity: Quantity) -> Quantity:
        return Quantity(quantity.si, quantity.dimension, quantity.kind, self.unit_for(quantity))

    def unit_for(self, quantity: Quantity) -> Unit:
        if quantity.dimension == NUMBER and quantity.kind is not Kind.ANGLE:
            return NO_UNIT
        for unit in self.preferred:
            if unit.dimension == quantity.dimension and _suits(unit, quantity.kind):
                return unit
        if quantity.kind in _KIND_UNITS:
            return quantity.unit or parse_unit(_KIND_UNITS[quantity.kind])
        size = max(map(abs, quantity.items))
        if quantity.unit and self._keeps(quantity.unit, size):
            return quantity.unit
        for unit, least in _ladder(self, quantity.dimension):
            if size == 0 or size >= least * unit.scale * (1 - 1e-9):
                break
        return unit

    def _keeps(self, unit: Unit, size: float) -> bool:
        """Whether a result may stay in the unit of its operands."""
        readable = size == 0 or _READABLE[0] <= size / unit.scale < _READABLE[1]
        native = not any(symbol in _FOREIGN[self.name] for symbol, _ in unit.factors)
        # Steel in cm^2/m is no length, however little of it there is.
        lengths = {
            power > 0 for symbol, power in unit.factors if parse_unit(symbol).dimension == LENGTH
        }
        return native and (readable or len(lengths) > 1 or unit.dimension.temperature < 0)


_KIND_UNITS = {
    Kind.ANGLE: "deg",
    Kind.CELSIUS: "degC",
    Kind.FAHRENHEIT: "degF",
    Kind.FREQUENCY: "Hz",
    Kind.ROTATION: "rad/s",
    Kind.TURNING: "rpm",
}


def _suits(unit: Unit, kind: Kind) -> bool:
    if unit.kind in THERMOMETER:
        return kind in THERMOMETER
    return unit.kind is kind or not (unit.kind in _KIND_UNITS or kind in _KIND_UNITS)


def system_preferring(units: tuple[Unit, ...]) -> UnitSystem:
    symbols = {symbol for unit in units for symbol, _ in unit.factors}
    name = "US" if symbols & _US else "technical" if symbols & _GRAVITATIONAL else "SI"
    return UnitSystem(name, units)


@cache
def _named_ladders(name: str) -> dict[Dimension, tuple[tuple[Unit, float], ...]]:
    ladders = {}
    for text in _LADDERS[name]:
        rungs = [rung.strip().partition(" ") for rung in text.split(",")]
        ladder = tuple((parse_unit(unit), float(least or 0)) for unit, _, least in rungs)
        ladders[ladder[0][0].dimension] = ladder
    return ladders


@lru_cache(maxsize=512)
def _ladder(system: UnitSystem, dimension: Dimension) -> tuple[tuple[Unit, float], ...]:
    force, rest = split_force(dimension)
    powers = (force, *rest)
    defaults = _BASES[system.name]
    bases = [_preferred_base(system, base) for base in defaults]
    chosen = [base for base, power in zip(bases, powers, strict=True) if power]
    named = _named_ladders(system.name).get(dimension)
    listed = {str(unit) for unit in system.preferred}
    if named and not listed.issuperset(chosen):
        return named
    return ((compose(zip(bases, powers, strict=True)), 0.0),)


def _preferred_base(system: UnitSystem, default: str) -> str:
    dimension = parse_unit(default).dimension
    for unit in system.preferred:
        if unit.dimension == dimension and unit.factors == ((str(unit), 1),) and not unit.offset:
            return str(unit)
    return default
