"""Seeded random frames: against PyniteFEA, and against what must not change them."""

import cmath
import copy
import random

import pytest

from tests.solvers.frame.building import at, member


def random_frame(seed):
    """A tree of rigid joints with some further members, of which some are hinged."""
    draw = random.Random(seed)
    points = {f"n{i}": (i + draw.uniform(0, 0.7), draw.uniform(0, 5)) for i in range(6)}
    pairs = [(draw.randrange(i), i) for i in range(1, 6)] + [(0, 5), (1, 4)]
    bars = {
        f"m{k}": (
            f"n{a}",
            f"n{b}",
            draw.uniform(0.01, 0.1),
            draw.uniform(1e-4, 1e-3),
            k == 5,
            draw.uniform(-9, 9),
            draw.uniform(-9, 9),
        )
        for k, (a, b) in enumerate(pairs)
    }
    return points, bars, (draw.uniform(-9, 9), draw.uniform(-9, 9))


def ours(points, bars, push):
    return {
        "nodes": {name: at(*point) for name, point in points.items()},
        "members": {
            name: member(a, b, A=f"{area} m^2", I=f"{inertia} m^4", hinges=["end"] * hinged)
            for name, (a, b, area, inertia, hinged, *_) in bars.items()
        },
        "supports": {"n0": "fixed", "n5": "pinned"},
        "loads": [
            {"node": "n3", "Fx": f"{push[0]} N", "Mz": f"{push[1]} N*m"},
            *(
                {"member": name, "qy": [f"{bar[5]} N/m", f"{bar[6]} N/m"]}
                for name, bar in bars.items()
            ),
        ],
    }


def pynite(points, bars, push):
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("material", 1e9, 4e8, 0.25, 0)
    for name, (x, y) in points.items():
        model.add_node(name, x, y, 0)
        held = name in ("n0", "n5")
        model.def_support(name, held, held, True, True, True, name == "n0")
    for name, (a, b, area, inertia, hinged, first, last) in bars.items():
        model.add_section(name, area, inertia, inertia, inertia)
        model.add_member(name, a, b, "material", name)
        model.def_releases(name, Rzj=hinged)
        model.add_member_dist_load(name, "FY", first, last)
    model.add_node_load("n3", "FX", push[0])
    model.add_node_load("n3", "MZ", push[1])
    model.analyze_linear()
    return model


@pytest.mark.parametrize("seed", range(12))
def test_straight_frames_match_pynite(solve, seed):
    frame = random_frame(seed)
    results, model = solve(**ours(*frame)), pynite(*frame)
    for name, node in model.nodes.items():
        theirs = [node.DX["Combo 1"], node.DY["Combo 1"], node.RZ["Combo 1"]]
        assert [results[f"nodes.{name}.{key}"] for key in ("ux", "uy", "rz")] == pytest.approx(
            theirs, rel=1e-8, abs=1e-15
        )
    base = model.nodes["n0"]
    theirs = [base.RxnFX["Combo 1"], base.RxnFY["Combo 1"], base.RxnMZ["Combo 1"]]
    assert [results[f"reactions.n0.{key}"] for key in ("Fx", "Fy", "Mz")] == pytest.approx(
        theirs, rel=1e-8
    )
    for name, bar in model.members.items():
        assert abs(results[f"members.{name}.mid.M"]) == pytest.approx(
            abs(bar.moment("Mz", bar.L() / 2)), rel=1e-7
        )


def curved_frame(seed, area):
    """A column, an arc about the origin and a parabola."""
    draw = random.Random(seed)
    arc = [
        cmath.rect(4, angle) for angle in (3 + draw.random(), 2.5, 1.7, 1.0, 0.4 * draw.random())
    ]
    on_arc = [at(point.real, point.imag) for point in arc]
    return on_arc, {
        "nodes": {"A": at(-5, -6), "B": on_arc[0], "C": on_arc[4], "D": at(10, -2)},
        "members": {
            "AB": member("A", "B", A=area),
            "BC": member("B", "C", A=area, shape="circle", through=on_arc[2]),
            "CD": member(
                "C", "D", A=area, shape="parabola", through=at(7, 1 + draw.random()), law="secant"
            ),
        },
        "supports": {"A": "fixed", "D": {"type": "roller", "angle": "20 deg", "kx": "1e4 N/m"}},
        "loads": [
            {
                "member": "BC",
                "qn": "3 N/m",
                "qy": "-2 N/m",
                "per": "projection",
                "alpha": "1e-5 1/K",
                "dT": "1 K",
            },
            {"member": "CD", "qx": ["1 N/m", "4 N/m"]},
            {"node": "B", "Fx": "5 N", "Fy": "-90 N"},
        ],
    }


def joint_results(results):
    names = [
        n
        for n in results
        if n.split(".")[0] in ("reactions", "nodes", "critical_factor") and ".E." not in n
    ]
    return {name: results[name] for name in names}


CURVED = pytest.mark.parametrize(
    ("seed", "area"), [(0, "rigid"), (1, "0.01 m^2"), (2, "rigid"), (3, "1 m^2")]
)


@CURVED
@pytest.mark.parametrize("analysis", ["linear", "second_order"])
def test_splitting_or_reversing_a_member_changes_nothing(solve, seed, area, analysis):
    on_arc, whole = curved_frame(seed, area)
    changed = copy.deepcopy(whole)
    changed["nodes"]["E"] = on_arc[2]
    changed["members"]["BC"].update(to="E", through=on_arc[1])
    changed["members"]["CE"] = member("C", "E", A=area, shape="circle", through=on_arc[3])
    changed["members"]["CD"].update({"from": "D", "to": "C"})
    changed["loads"][1]["qx"].reverse()
    changed["loads"].append({**whole["loads"][0], "member": "CE", "qn": "-3 N/m"})
    before, after = solve(**whole, analysis=analysis), solve(**changed, analysis=analysis)
    assert joint_results(after) == pytest.approx(joint_results(before), rel=1e-8)
    assert after["members.CD.M_max"] == pytest.approx(-before["members.CD.M_min"], rel=1e-8)


@CURVED
def test_reciprocity_and_equilibrium(solve, seed, area):
    frame = curved_frame(seed, area)[1]
    pushed = solve(**frame | {"loads": [{"node": "B", "Fx": "1 N"}]})
    turned = solve(**frame | {"loads": [{"node": "C", "Mz": "1 N*m"}]})
    assert pushed["nodes.C.rz"] == pytest.approx(turned["nodes.B.ux"], rel=1e-10)
    assert pushed["reactions.A.Fx"] + pushed["reactions.D.Fx"] == pytest.approx(-1, rel=1e-11)
    about_a = (
        turned["reactions.A.Mz"] + 15 * turned["reactions.D.Fy"] - 4 * turned["reactions.D.Fx"]
    )
    assert about_a == pytest.approx(-1, rel=1e-11)


def test_other_units_change_nothing(desk, source):
    text = source(**curved_frame(0, "0.01 m^2")[1])
    retyped = (
        text.replace("1e9 Pa", "1000 N/mm2")
        .replace("1e-3 m^4", "1e5 cm^4")
        .replace("0.01 m^2", "100 cm^2")
    )
    assert desk.si("units: US\n" + retyped) == pytest.approx(desk.si(text), rel=1e-9)


@pytest.mark.parametrize("scale", [1e-4, 1e3])
def test_the_size_of_the_model_does_not_matter(solve, scale):
    frame = {
        "nodes": {"A": at(0, 0), "B": at(0, scale), "C": at(scale, scale), "D": at(scale, 0)},
        "members": {name: member(*name) for name in ("AB", "BC", "CD")},
        "supports": {"A": "fixed", "D": "fixed"},
    }
    assert solve(**frame, loads=[{"node": "B", "Fx": "7 N"}])["reactions.A.Mz"] == pytest.approx(
        2 * scale, rel=1e-10
    )
