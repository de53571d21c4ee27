import pytest

from reportgen.units.rounding import number_text


@pytest.mark.parametrize(
    ("units", "formula", "value", "unit"),
    [
        ("SI", "10 kN * 3 m", 30, "kN*m"),
        ("SI", "2 kJ * 2", 4, "kJ"),
        ("SI", "200 kN/(50 cm^2)", 40, "MPa"),
        ("SI", "(4 mm)/(2 m)", 0.002, ""),
        ("SI", "50 % * 2", 1, ""),
        ("SI", "2 m * 0.002", 4, "mm"),
        ("SI", "1.35 * 4 kN/m^2 + 1.5 * 2 kN/m^2", 8.4, "kN/m^2"),
        ("SI", "2 * 1000 kgf", 19.6133, "kN"),
        ("SI", "200 GPa * 1e-4 m^4", 20000, "kN*m^2"),
        ("SI", "5 cm^2/m + 300 mm^2/m", 8, "cm^2/m"),
        ("SI", "atan(1)", 45, "deg"),
        ("SI", "pi/2 - 30 deg", 60, "deg"),
        ("SI", "30 deg/sin(30 deg)", 1.047197551, ""),
        ("technical", "1 tf * 2 m", 200000, "kgf*cm"),
        ("technical", "980.665 kPa", 10, "kgf/cm^2"),
        ("US", "2 klf * (10 ft)^2/8", 25, "kip*ft"),
        ("US", "10 kip/(2 in^2)", 5, "ksi"),
        ("[N, mm]", "2 kN * 3 m", 6e6, "N*mm"),
        ("[tf, m, kgf/cm^2]", "2 tf/(1 m^2)", 0.2, "kgf/cm^2"),
        ("[rad]", "atan(1)", 0.785398163, "rad"),
    ],
)
def test_results_take_the_units_of_the_system(desk, units, formula, value, unit):
    shown = desk.record(f"units: {units}\nsteps:\n- x = {formula}")["values"]["x"]
    assert (shown["value"], shown["unit"]) == (pytest.approx(value), unit)


@pytest.mark.parametrize(
    ("value", "digits", "text"),
    [
        (0.1 + 0.2, 4, "0.3"),
        (2.675, 3, "2.68"),
        (-0.125, 2, "-0.13"),
        (39.2987, 4, "39.30"),
        (88836.1, 4, "88840"),
        (9.99996, 4, "10.00"),
        (2.1e6, 4, "2.1e6"),
        (0.00073334, 4, "7.333e-4"),
        (-0.0, 4, "0"),
    ],
)
def test_numbers_are_rounded_as_by_hand(value, digits, text):
    assert number_text(value, digits) == text
