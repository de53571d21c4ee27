"""Solved exercises on statically indeterminate arches and frames: 36 and 39 to 42.

The reports are held to values recomputed apart from this program and to closed forms. Each holds
its own method to the frame solver, which is repeated here on other data.
"""

from functools import cache
from math import pi, sqrt

import pytest

import reportgen


@pytest.fixture(scope="module")
def run(checkout):
    @cache
    def run(number, **inputs):
        return reportgen.evaluate(checkout / f"projects/textbook/exercise-{number}.yaml", inputs)

    return run


def size(calculation, name, unit=""):
    return calculation[name].to(unit).magnitude


@pytest.mark.parametrize(
    ("number", "name", "digits", "unit"),
    [
        (39, "X", "720.3", "kgf"),
        (39, "Y", "661.4", "kgf"),
        (39, "M_A", "15934", "kgf*cm"),
        (39, "M_B", "21821", "kgf*cm"),
        (39, "e_1", "44.24", "cm"),
        (39, "e_2", "65.98", "cm"),
        (39, "t", "1.089", ""),
        (39, "N_S", "489.0", "kgf"),
        (39, "M_S", "9828", "kgf*cm"),
        (39, "sigma_max", "329.0", "kgf/cm^2"),
        (42, "h_C", "0.34756", ""),
        (42, "v_C", "0.28022", ""),
        (42, "m_C", "0.03284", ""),
        (42, "m_A", "0.11960", ""),
        (42, "m_B", "0.10018", ""),
    ],
)
def test_rounds_to_the_recomputed_value(run, number, name, digits, unit):
    decimals = len(digits.partition(".")[2])
    assert f"{size(run(number), name, unit):.{decimals}f}" == digits


@pytest.mark.parametrize(("number", "errata"), [(36, 0), (39, 14), (40, 0), (41, 2), (42, 1)])
def test_passes_with_its_errata(run, number, errata):
    record = run(number).record()
    assert (record["status"], record["warnings"]) == ("pass", [])
    assert [each["verdict"] for each in record["expectations"]].count("erratum") == errata


@pytest.mark.parametrize(
    ("number", "inputs"),
    [
        (36, {"R": "5 m", "l": "0.4 m", "s": "60 cm", "p": "-7 kN/m"}),
        (39, {"R": "130 cm", "s": "1.2 cm", "Deltat": "75 K"}),
        (40, {"l": "3.5 m", "P": "0 kN", "Q": "12 kN"}),
        (41, {"l": "2.5 m", "h": "7 m", "q": "3 kN/m"}),
        (42, {"R": "1.7 m", "q": "-4 kN/m"}),
    ],
)
def test_agrees_with_the_frame_solver_on_other_data(run, number, inputs):
    checks = run(number, **inputs).record()["checks"]
    assert sum("_frame" in check["formula"] for check in checks) >= 2
    assert [check["note"] for check in checks if not check["ok"]] == []


def test_inextensible_arch_on_cantilevers_as_long_as_its_radius(run):
    unit = run(36, R="1 m", l="1 m", p="1 kN/m", s="1 mm")
    assert round(size(unit, "H_r", "kN"), 5) == 0.49063
    assert round(size(unit, "M_C_r", "kN*m"), 5) == 0.38534
    assert round(size(unit, "H_frame", "kN"), 5) == 0.49063


def test_arch_on_vanishing_cantilevers_is_the_fixed_semicircle(run):
    # The gap closes as l/R times π/4 over (π² − 8)/8, which is 3.4e-5 here.
    short = run(36, R="100 m", l="1 mm", s="2 m")
    for name, limit, unit in [("H", "H_0", "kN"), ("M_C", "M_C_0", "kN*m")]:
        assert size(short, name, unit) == pytest.approx(size(short, limit, unit), rel=5e-5)


def test_ring_with_both_bars_heated(run):
    # Four equal radial forces move their points by (π/8 + 1/4 − 2/π) X R³/EJ.
    force = 1.2e-5 * 200 * 2.1e6 * (100 * 2**3 / 12) / 200**2 / (pi / 8 + 1 / 4 - 2 / pi)
    assert size(run(39), "X_2", "kgf") == pytest.approx(force, rel=1e-9)
    assert size(run(39), "M_2", "kgf*cm") == pytest.approx(force * 200 * (2 / pi - 1 / 2), rel=1e-9)


def test_ring_fails_its_strength_check_when_too_stiff(run):
    failed = [check["note"] for check in run(39, s="6 cm").record()["checks"] if not check["ok"]]
    assert failed == ["Tension in the outer face at the joints"]


def test_square_frame_has_equal_corner_moments(run):
    for name in ("M_1", "M_2_frame"):
        assert size(run(40), name, "kN*m") == pytest.approx((30 + 10) * 2 * sqrt(2) / 8, rel=1e-9)


def test_thrust_of_the_square_frame_meets_the_centre_only_under_equal_loads(run):
    assert size(run(40, Q="30 kN"), "d", "m") == 0
    # Under P alone the line is parallel to BD, through the middle of a side.
    assert size(run(40, Q="0 kN"), "d", "m") == pytest.approx(2 * sqrt(2) / 4, rel=1e-9)


def test_hinged_frame(run):
    assert size(run(41), "M_B", "kN*m") == pytest.approx(376 / 133, rel=1e-9)
    assert size(run(41), "M_D", "kN*m") == pytest.approx(272 / 133, rel=1e-9)
