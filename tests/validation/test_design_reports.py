"""The steel beam, the crane hook and the ring foundation, against hand formulas."""

from math import cos, log, pi, tanh

import numpy as np
import pytest

import reportgen


def values(checkout, name):
    calculation = reportgen.evaluate(checkout / "projects/design" / f"{name}.yaml")
    assert calculation.ok
    assert not calculation.record()["warnings"]
    return lambda name, unit: calculation[name].to(unit).magnitude


def test_steel_beam(checkout):
    value = values(checkout, "steel-beam")
    span, live, total = 288, 0.52 / 12, 0.991 / 12  # inches and kips
    assert value("f_b", "ksi") == pytest.approx((total * span**2 / 8 + 3 * span / 4) / 47.2)
    assert value("f_v", "ksi") == pytest.approx((total * span + 3) / 2 / (15.9 * 0.275))
    deflection = (5 * live * span + 8 * 3) * span**3 / (384 * 29000 * 375)
    assert value("live.w", "in") == pytest.approx(deflection)


def test_crane_hook(checkout):
    value = values(checkout, "crane-hook")
    area, centroid = 5250, 45 + 105 * 128 / 300
    neutral = area / ((72 * 150 - 28 * 45) / 105 * log(150 / 45) - (72 - 28))

    def stress(force, radius):
        return force / area * (1 + centroid * (neutral / radius - 1) / (centroid - neutral))

    assert value("service.sigma_inner", "MPa") == pytest.approx(stress(125e3, 45))
    assert value("service.sigma_outer", "MPa") == pytest.approx(stress(125e3, 150))
    assert value("sigma_p", "MPa") == pytest.approx(stress(200e3, 45))
    assert value("slings.sigma_inner", "MPa") == pytest.approx(stress(62.5e3, 45))
    assert value("sigma_s", "MPa") == pytest.approx(125e3 / (pi * 24**2))


def test_ring_foundation(checkout):
    """A Fourier series round the ring, in kN and m, under the most loaded column."""
    value = values(checkout, "tank-ring-foundation")
    r, b, h, k = 6, 1.4, 0.9, 20000
    series = sum(tanh(n * pi * b / (2 * h)) / n**5 for n in range(1, 200, 2))
    ei, gc = 30e6 * b * h**3 / 12, 12.5e6 * b * h**3 / 3 * (1 - 192 / pi**5 * h / b * series)
    n = np.arange(20001.0)
    load = sum((675 + 105 * cos(i * pi / 4)) * np.cos(n * i * pi / 4) for i in range(8)) / (pi * r)
    load[0] = load[0] / 2 + 25 * b * h
    coupling = (ei + gc) * n**2 / r**3
    twist = coupling / ((ei + gc * n**2) / r**2 + k * b**3 / 12)
    w = load / ((ei * n**4 + gc * n**2) / r**4 + k * b - coupling * twist)
    moment = ei * np.sum(w * (n**2 / r**2 - twist / r))
    assert value("full.w_max", "m") == pytest.approx(w.sum(), rel=1e-6)
    edge = k * (w.sum() + abs(np.sum(twist * w)) * b / 2)
    assert value("full.p_max", "kPa") == pytest.approx(edge, rel=1e-6)
    assert value("M", "kN*m") == pytest.approx(moment, rel=3e-4)  # the series' tail is 1/n
    assert value("sigma_s", "kPa") == pytest.approx(moment / (2513e-6 * 0.825 * 0.925), rel=0.005)
