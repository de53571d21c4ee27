"""Solved exercises on statically indeterminate arches and frames, against recomputed values."""

import pytest

import reportgen


@pytest.mark.parametrize(
    ("report", "name", "value", "unit"),
    [
        ("exercise-35", "X", 271.68, "kgf"),
        ("exercise-35", "M_A", -88836, "kgf*cm"),
        ("exercise-35", "sigma_max", 39.256, "kgf/cm^2"),
        ("exercise-35", "eta_C", 0.31575, "cm"),
        ("exercise-37", "H", 16620.5, "kgf"),
        ("exercise-37", "M_C", 13850, "kgf*cm"),
        ("exercise-37", "N_A", 19397, "kgf"),
    ],
)
def test_recomputed(checkout, report, name, value, unit):
    calculation = reportgen.evaluate(checkout / "projects/textbook" / f"{report}.yaml")
    assert calculation.ok
    assert calculation[name].to(unit).magnitude == pytest.approx(value, rel=5e-5)
