"""Parts of frames, from SI numbers. EI is 1e6 N·m² unless it is changed."""

import math

EI = 1e6


def at(x, y):
    return [f"{x!r} m", f"{y!r} m"]


def member(start, end, **options):
    return {"from": start, "to": end, "E": "1e9 Pa", "I": "1e-3 m^4", "A": "rigid", **options}


def beam(length=6, left="pinned", right="roller", **options):
    supports = {name: kind for name, kind in (("A", left), ("B", right)) if kind}
    return {
        "nodes": {"A": at(0, 0), "B": at(length, 0)},
        "members": {"m": member("A", "B", **options)},
        "supports": supports,
    }


def arch(radius, half_angle, support, **options):
    x, y = radius * math.sin(half_angle), radius * math.cos(half_angle)
    return {
        "nodes": {"A": at(-x, y), "B": at(x, y)},
        "members": {"m": member("A", "B", shape="circle", through=at(0, radius), **options)},
        "supports": {"A": support, "B": support},
    }


def ring(radius):
    return {
        "nodes": {"A": at(0, -radius)},
        "members": {"m": member("A", "A", shape="circle", through=at(0, radius))},
        "supports": {"A": "fixed"},
    }


def on(**load):
    return [{"member": "m", **load}]
