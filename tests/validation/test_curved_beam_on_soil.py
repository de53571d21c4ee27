"""E. Cosenza, Trave ad asse curvo su suolo alla Winkler, against recomputed values."""

from functools import cache

import pytest

import reportgen

evaluate = cache(reportgen.evaluate)


@pytest.mark.parametrize(
    ("example", "name", "value", "unit"),
    [
        (1, "epsilon_1", "21.20", "%"),
        (1, "epsilon_2", "-2.570", "%"),
        (1, "epsilon_3", "6.302", "%"),
        (1, "B", "1.800", "m"),
        (2, "epsilon_3", "21.44", "%"),
        (2, "w_A", "17.733", "mm"),
        (2, "f2.points.A.w", "15.469", "mm"),
        (2, "w_straight", "14.422", "mm"),
        (3, "M_A", "57.838", "kN*m"),
        (3, "f2.points.A.M_T", "-50.725", "kN*m"),
        (3, "M_straight", "48.036", "kN*m"),
    ],
)
def test_recomputed(checkout, example, name, value, unit):
    calculation = evaluate(checkout / f"projects/textbook/soil-example-{example}.yaml")
    assert calculation.ok
    decimals = len(value.partition(".")[2])
    assert f"{calculation[name].to(unit).magnitude:.{decimals}f}" == value


@pytest.mark.parametrize(
    ("example", "name", "value", "unit"), [(2, "w_A", 15.469, "mm"), (3, "M_A", 50.725, "kN*m")]
)
def test_the_papers_method_at_the_larger_radius(checkout, example, name, value, unit):
    path = checkout / f"projects/textbook/soil-example-{example}.yaml"
    calculation = reportgen.evaluate(path, {"r_1": "20 m"})
    assert calculation[name].to(unit).magnitude == pytest.approx(value, abs=5e-4)


@pytest.mark.parametrize(("right", "copy"), [("M_A", "M_copy"), ("M_T", "M_T_copy")])
def test_an_erratum_quotes_what_the_wrong_formula_gives(checkout, right, copy):
    calculation = evaluate(checkout / "projects/textbook/soil-example-1.yaml")
    (erratum,) = (e for e in calculation.record()["expectations"] if e["name"] == right)
    ratio = float(calculation[right] / calculation[copy])
    assert abs(erratum["deviation"]) == pytest.approx(abs(ratio - 1), rel=1e-3)
