from math import cos, cosh, pi, sqrt, tan

import pytest

from tests.solvers.frame.building import EI, arch, at, beam, member, on, ring

PUSH = [{"node": "B", "Fx": "-1 N"}]


@pytest.mark.parametrize(
    ("left", "right", "factor"),
    [("pinned", "roller", pi**2), ("fixed", None, pi**2 / 4), ("fixed", "roller", 4.493409457909064**2),
     ("fixed", {"uy": "fixed", "rz": "fixed"}, 4 * pi**2)],
)  # fmt: skip
def test_euler_columns(solve, left, right, factor):
    r = solve(**beam(6, left, right), loads=PUSH, analysis="buckling")
    assert r["critical_factor"] == pytest.approx(factor * EI / 36, rel=1e-7)


def test_greenhills_column_under_its_own_weight(solve):
    r = solve(**beam(1, "fixed", None), loads=on(qx="-1e6 N/m"), analysis="buckling")
    assert r["critical_factor"] == pytest.approx(7.837347, rel=1e-6)


@pytest.mark.parametrize(
    ("frame", "factor"),
    [
        (ring(10), 3),
        (arch(10, pi / 3, "pinned"), 8),
        (arch(10, 2.0, "pinned"), pi**2 / 4 - 1),
        (arch(10, pi / 2, "fixed"), 8),
    ],
)
def test_rings_and_arches_under_fluid_pressure(solve, frame, factor):
    r = solve(**frame, loads=on(qn="-1 kN/m", follower=True), analysis="buckling")
    assert r["critical_factor"] == pytest.approx(factor, rel=1e-6)


def test_a_hinged_semicircle_under_dead_pressure(solve):
    """Chwalla and Kollbrunner's 3.27, against 3 for a fluid."""
    r = solve(**arch(10, pi / 2, "pinned"), loads=on(qn="-1 kN/m"), analysis="buckling")
    assert r["critical_factor"] == pytest.approx(3.27, abs=0.005)


@pytest.mark.parametrize(
    ("rise", "meshed"),
    [
        (1, (60.93, 34.02, 29.07, 22.79)),
        (3, (120.04, 80.21, 49.46, 49.47)),
        (10, (46.65, 46.65, 15.26, 15.26)),
    ],
)
def test_parabolic_arches_against_a_mesh_of_eighty_straight_elements(solve, rise, meshed):
    """The mesh itself is good to about 0.1 %: it has 49.46 and 49.47 for one and the same mode."""
    kinds = (("fixed", []), ("fixed", ["end"]), ("pinned", []), ("pinned", ["end"]))
    for (support, hinges), expected in zip(kinds, meshed, strict=True):
        r = solve(
            nodes={"A": at(0, 0), "C": at(5, rise), "B": at(10, 0)},
            members={
                "m": member(
                    "A", "C", shape="parabola", through=at(2.5, 0.75 * rise), hinges=hinges
                ),
                "n": member("C", "B", shape="parabola", through=at(7.5, 0.75 * rise)),
            },
            supports={"A": support, "B": support},
            loads=[{"member": name, "qy": "-1 kN/m", "per": "projection"} for name in "mn"],
            analysis="buckling",
        )
        assert r["critical_factor"] == pytest.approx(expected, rel=2e-3)


def test_a_slender_tie_beside_a_strut_does_not_hide_its_buckling(solve):
    frame = beam()
    frame["nodes"]["C"] = at(12, 0)
    frame["members"] = {
        "m": member("A", "B", A="0.01 m^2"),
        "t": member("B", "C", A="0.01 m^2", I="1e-8 m^4", type="tie"),
    }
    frame["supports"]["C"] = "pinned"
    r = solve(**frame, loads=[{"node": "B", "Fx": "-2 N"}], analysis="buckling")
    assert r["critical_factor"] == pytest.approx(pi**2 * EI / 36, rel=1e-7)


def test_a_leaning_bar_on_a_spring(solve):
    frame = beam(right={"ky": "5 N/m"})
    frame["members"]["m"] = {"from": "A", "to": "B", "type": "truss", "E": "1e9 Pa", "A": "rigid"}
    assert solve(**frame, loads=PUSH, analysis="buckling")["critical_factor"] == pytest.approx(30)


@pytest.mark.parametrize("force", [-2.5e5, -1e3, 1e5, 1e9])
def test_a_beam_column_under_a_uniform_load(solve, force):
    r = solve(
        **beam(),
        loads=[{"node": "B", "Fx": f"{force} N"}, *on(qy="-1 kN/m")],
        analysis="second_order",
    )
    u = 3 * sqrt(abs(force) / EI)
    moment = 1e3 * EI / abs(force) * (1 / cos(u) - 1 if force < 0 else 1 - 1 / cosh(u))
    assert r["members.m.M_max"] == pytest.approx(moment, rel=1e-7)


def test_a_swaying_cantilever(solve):
    r = solve(
        **beam(6, "fixed", None),
        loads=[{"node": "B", "Fx": "-40 kN", "Fy": "1 kN"}],
        analysis="second_order",
    )
    assert r["nodes.B.uy"] == pytest.approx((tan(1.2) / 0.2 - 6) / 40, rel=1e-8)
    assert r["reactions.A.Mz"] == pytest.approx(-1e3 * tan(1.2) / 0.2, rel=1e-8)


def test_a_load_above_the_critical_one_is_an_error(desk, source):
    message = desk.refusal(
        source(**beam(), loads=[{"node": "B", "Fx": "-300 kN"}], analysis="second_order")
    )
    assert f"buckles at {pi**2 / 36 / 0.3:.4g} times" in message


def test_tension_alone_has_no_critical_factor(desk, source):
    assert "cannot buckle" in desk.refusal(
        source(**beam(), loads=[{"node": "B", "Fx": "1 N"}], analysis="buckling")
    )
