import pytest


@pytest.mark.parametrize(
    ("condition", "ok", "utilisation"),
    [
        ("3 kN <= 4000 N", True, 0.75), ("5 >= 4", True, 0.8), ("5 < 4", False, 1.25),
        ("-3 >= -4", True, 0.75), ("-5 >= -4", False, 1.25), ("-5 <= -4", True, 0.8),
        ("0.1 + 0.2 <= 0.3", True, 1), ("1 < 1", False, 1), ("0 <= 4", True, 0), ("1 m > 0", True, None),
        ("-1 <= 4", True, None), ("1 = 1", True, None), ("1 <= 3 <= 4", True, 0.75),
        ("1 <= 2 and 3 <= 4", True, 0.75), ("5 <= 2 or 3 <= 4", True, 0.75),
        ("1 <= 2 and -1 > 0", False, None), ("not 1 > 2", True, None), ("1 < 2 or 1/0 < 1", True, 0.5),
        ("1*[1, 5, 3] <= 4", False, 1.25), ("20 degC <= 30 degC", True, None),
    ],
)  # fmt: skip
def test_check(desk, condition, ok, utilisation):
    record = desk.record(f"steps:\n- check: {condition}")
    (check,) = record["checks"]
    assert (check["ok"], record["status"]) == (ok, "pass" if ok else "fail")
    assert check["utilisation"] == (utilisation and pytest.approx(utilisation))


def test_a_check_must_compare(desk):
    assert "must be a comparison" in desk.refusal("steps: [check: 2 m]")


@pytest.mark.parametrize(
    ("expect", "verdict"),
    [
        ("2.6 m", "agrees"), ("2.60 m", "differs"), ("249 cm", "agrees"), ("0.26e1 m", "agrees"),
        ("-2.5 m", "differs"), ("{value: 2.60 m, tolerance: 4 %}", "approximate"),
        ("{value: 2.60 m, tolerance: 3 %}", "differs"), ("{value: 2.60 m, tolerance: 10 cm}", "approximate"),
        ("{value: 25 m, erratum: lost point}", "erratum"), ("{value: 2.5 m, erratum: none}", "differs"),
        ("{value: 2.60 m, tolerance: 5 %, erratum: none}", "differs"),
    ],
)  # fmt: skip
def test_expectation(desk, expect, verdict):
    record = desk.record(f"steps:\n- calc: x = 2 m + 50 cm\n  expect: {expect}")
    assert record["expectations"][0]["verdict"] == verdict
    assert record["status"] == ("fail" if verdict == "differs" else "pass")


def test_deviation_is_relative_to_the_printed_value(desk):
    record = desk.record("steps: [{calc: x = 100/3, expect: 33}]")
    assert record["expectations"][0]["deviation"] == pytest.approx(1 / 99)


def test_a_vector_is_expected_element_by_element(desk):
    record = desk.record("steps:\n- calc: x = [1, 2]/3\n  expect: [0.33, 0.60]")
    assert [e["verdict"] for e in record["expectations"]] == ["agrees", "differs"]


BEAM = "inputs: {L: {value: 6 m, min: 1 m, max: 9 m}, a: 30 deg}\nsteps: [x = 2*L]"


def test_an_input_can_be_replaced(desk):
    assert desk.si(BEAM, L="800 cm")["x"] == 16


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"L": "10 m"}, "above its max of 9 m"), ({"L": "8 kN"}, "is a length"),
        ({"L": "8"}, "missing its unit"),
        ({"a": "45"}, "deg or rad"), ({"x": "1 m"}, "not an input"), ({"l": "2 m"}, "Did you mean L?"),
    ],
)  # fmt: skip
def test_a_bad_replacement_is_refused(desk, inputs, words):
    assert words in desk.refusal(BEAM, **inputs)


def test_an_error_has_file_line_caret_and_mend(desk):
    message = desk.refusal("inputs: {sigma_max: 5 MPa}\nsteps:\n  - x = 2*sigma_mx\n")
    assert message.splitlines() == [
        "calc.yaml:3:11: sigma_mx is not defined",
        "      - x = 2*sigma_mx",
        "              ^^^^^^^^",
        "  Did you mean sigma_max?",
    ]


def test_the_caret_follows_a_formula_over_several_lines(desk):
    message = desk.refusal("steps:\n  - calc: >\n      x = 1 +\n      2*oops\n")
    assert message.startswith("calc.yaml:4:9: oops")


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("steps: [{calc: x = 2 m, expext: 3 m}]", "Did you mean expect?"),
        ("inputs:\n  L: 5 m\n  L: 6 m", "calc.yaml:3:3: L is given twice"),
        ("inputs: {x: 1}\nsteps: [x = 3 m]", "already defined, on line 1"),
        ("steps: [pi = 3]", "built in"),
        ("inputs: {a: 1 m, b: 2*a}", "cannot depend on a"),
        ("inputs: {a: {value: 1 m, min: 2 m}}", "below its min"),
        ("format: 2\nsteps: [x = 1]", "newer reportgen"),
        ("steps: [{calc: x = 1000 kg/(10 cm^2), unit: MPa}]", "kgf"),
        ("steps: [{calc: x = 2 m, expect: 2 kN}]", "force"),
        ("steps:\n- text: a {{ missing }} value", "missing is not defined"),
        ("steps: [figure: none.png]", "there is no file none.png"),
        ("language: de\nsteps: [x = 1]", "en, it"),
        ("", "empty"),
    ],
)
def test_bad_input(desk, source, words):
    assert words in desk.refusal(source)


def test_the_record_tells_what_each_value_comes_from(desk):
    value = desk.record("inputs: {a: 2 m, b: 3}\nsteps: [f(t) = b*t, x = f(a)]")["values"]["x"]
    assert (value["formula"], value["depends"]) == ("f(a)", ["a", "b"])


def test_a_guard_has_no_utilisation(desk):
    assert (
        desk.record("steps: [{check: 3 <= 4, utilisation: false}]")["checks"][0]["utilisation"]
        is None
    )
