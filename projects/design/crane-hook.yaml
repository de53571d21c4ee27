format: 1
title: Crane hook for a working load of 100 kN
description: >
  A forged single hook of trapezoidal section is checked as a sharply curved bar, in service and
  under its proof load.
units: [kN, mm, MPa]
project: {name: Workshop crane, number: 26-087, client: Example Client, office: Example Office}
revisions:
  - {id: A, date: 2026-10-05, note: First issue, author: Example Author, checker: Example Checker}
  - {id: B, date: 2026-12-11, note: Proof load and inclined slings added, author: Example Author, checker: Example Checker}
inputs:
  Q: {value: 100 kN, note: working load, min: 0 kN}
  psi: {value: 1.25, note: dynamic factor, min: 1}
  n_p: {value: 2, note: proof load over working load, min: 1}
  alpha: {value: 45 deg, note: greatest angle of a sling leg from the vertical, min: 0 deg, max: 60 deg}
  a: {value: 45 mm, note: radius of the seat}
  h: {value: 105 mm, note: depth of the section}
  b_i: {value: 72 mm, note: width on the inside}
  b_o: {value: 28 mm, note: width on the outside}
  d: {value: 48 mm, note: diameter of the shank at the root of the thread}
  f_y: {value: 355 MPa, note: yield stress of the forging}
  E: {value: 210000 MPa, note: elastic modulus}
steps:
  - heading: Basis
  - figure: figures/crane-hook.svg
    caption: The hook with the three sections that are checked. Sections 1 and 2 have the same shape.
  - text: |
      The steel is elastic and sections stay plane (Winkler's theory). The load passes through the
      centre of the seat, which is also the centre of curvature. The rounded corners of the section are
      neglected. Tension is positive, and a moment that opens the hook is negative. The limits below
      are this project's own; the report claims no compliance with a design code.

      **Not covered:** fatigue, brittle fracture, wear and contact stress at the seat, loads on the tip
      or from the side, the thread, nut and bearing, and the latch.
  - {calc: f_a = f_y/1.6, note: limit in service}
  - {calc: tau_a = f_a/sqrt(3), note: limit in shear}
  - {calc: f_s = f_y/4, note: "limit in the shank, low for the notch of the thread"}

  - heading: Loads
  - {calc: P = psi*Q, note: in service}
  - {calc: P_p = n_p*Q, note: "proof load, applied slowly"}

  - heading: Section 1 in service
  - {calc: e_i = h*(b_i + 2*b_o)/(3*(b_i + b_o)), note: from the inner fibre to the centroid}
  - {calc: r = a + e_i, note: "radius of the centroid, and lever arm of the load"}
  - {calc: M = -P*r, note: moment, unit: kN*m}
  - solve: curved_bar
    as: s
    with: {section: {shape: trapezoid, b_bottom: b_i, b_top: b_o, h: h}, r: r, N: P, M: M}
  - use: curved_bar_strength
    as: service
    with: {A: s.A, K: s.K, r: r, e_inner: s.e_inner, e_outer: s.e_outer, N: P, M: M, E: E, f_t: f_a, f_c: f_a}

  - heading: Section 1 under the proof load
  - text: The hook must not yield. The stresses grow in proportion to the load.
  - {calc: "sigma_p = max(service.sigma_t, service.sigma_c)*P_p/P", note: greatest stress}
  - {check: sigma_p <= f_y, note: No yield under the proof load}

  - heading: Section 2 with two inclined sling legs
  - text: The leg on the side of the tip pulls through the centre of the seat, and its horizontal part opens the hook.
  - {calc: H = P/2*tan(alpha), note: horizontal part of one leg's force}
  - use: curved_bar_strength
    as: slings
    show: results
    with: {A: s.A, K: s.K, r: r, e_inner: s.e_inner, e_outer: s.e_outer, N: H, M: -H*r, E: E, f_t: f_a, f_c: f_a}
  - {calc: tau = 1.5*P/s.A, note: "peak shear stress, as in a rectangle, with the whole load beside the section"}
  - {check: tau <= tau_a, note: Shear under the seat}

  - heading: Section 3, the shank
  - {calc: sigma_s = P/(pi*d^2/4), note: mean stress at the root of the thread}
  - {check: sigma_s <= f_s, note: Tension in the shank}

  - heading: Conclusion
  - text: |
      The inner fibre of section 1 carries {{ service.sigma_inner }} in service and {{ sigma_p }} under
      the proof load; a straight beam's formula would give only {{ s.sigma_inner_straight }} in service.
      Provided that every check above holds, the hook has the static strength for {{ Q }}. Fatigue must be
      assessed separately for the crane's duty before the hook is used.
