format: 1
title: Two-hinged parabolic arch under a uniform load
description: >
  Exercise 37 of the solved exercises on statically indeterminate arches and frames. A reinforced
  concrete rib carries a load that is uniform along its span.
units: technical
project: {name: Textbook examples, number: Exercise 37}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  l: {value: 20 m, note: span}
  f: {value: 3 m, note: rise}
  q: {value: 1000 kgf/m, note: load per length of span}
  b: {value: 15 cm, note: width at the crown}
  h: {value: 40 cm, note: depth at the crown}
  n_b: {value: 4, note: "bars, two at each face"}
  phi: {value: 1.2 cm, note: diameter of a bar}
  z: {value: 18 cm, note: distance of the bars from the axis}
  n: {value: 10, note: "modular ratio, inferred from the printed 45.2 cm² of equivalent area"}
  E: {value: 2e5 kgf/cm^2, note: elastic modulus of the concrete}
steps:
  - heading: Method
  - figure: figures/exercise-37.svg
    caption: The arch, with its hinges $A$ and $B$ and its crown $C$.
  - text: |
      The parabola is the funicular of the load, so a rigid rib would carry it by the thrust
      $H_0$ without bending. The real rib shortens, and its thrust drops by $\Delta H$, which
      bends it by $\Delta H \cdot y$. Area and inertia grow from the crown as $1/\cos\omega$,
      where $\omega$ is the slope of the axis; this keeps the integrals elementary.

      On a roller, shortening would close the span by $(H_0 - \Delta H)\,l/EA_C$. The drop opens
      it again by $\Delta H \int y^2\,dx/EJ_C = 8\,\Delta H f^2 l/(15EJ_C)$, and the two are equal.

  - heading: Thrust
  - {calc: A_C = b*h, note: bare area at the crown, expect: 600 cm^2}
  - {calc: J_C = b*h^3/12, note: bare inertia at the crown, expect: 80000 cm^4}
  - {calc: V = q*l/2, note: vertical reaction, expect: 10000 kgf}
  - {calc: H_0 = q*l^2/(8*f), note: thrust of the rigid rib, expect: 16667 kgf}
  - {calc: k = 8/15*A_C/J_C*f^2, note: flexibility in bending over that in compression, expect: 360}
  - calc: DeltaH = H_0/(1 + k)
    note: drop by shortening
    expect: 47 kgf
  - {calc: H = H_0 - DeltaH, note: thrust, digits: 5, expect: 16620 kgf}

  - heading: Internal forces
  - calc: M_C = DeltaH*f
    note: at the crown
    expect: {value: 14100 kgf*cm, tolerance: 2 %, note: The book rounds $\Delta H$ up to 47 kgf.}
  - calc: e_C = M_C/H
    note: eccentricity at the crown
    expect: {value: 0.85 cm, tolerance: 2 %, note: It follows from the printed $M_C$.}
  - {calc: omega_A = atan(4*f/l), note: slope at the hinges, expect: 30°58'}
  - {calc: t_A = tan(omega_A), note: its tangent, expect: 0.6}
  - calc: c_A = cos(omega_A)
    note: its cosine
    expect: {value: 0.85747, tolerance: 0.003 %, note: It is the cosine of the rounded angle.}
  - {calc: A_A_0 = A_C/c_A, note: bare area at the hinges, expect: 700 cm^2}
  - calc: J_A_0 = J_C/c_A
    note: bare inertia at the hinges
    expect: {value: 93500 cm^4, tolerance: 0.3 %, note: Read on a slide rule.}
  - calc: N_A = sqrt(V^2 + H^2)
    note: at the hinges
    expect: {value: 19400 kgf, tolerance: 0.1 %, note: Rounded to three digits.}

  - heading: Stresses in the reinforced section
  - {calc: A_s = n*n_b*pi*phi^2/4, note: bars as concrete, expect: 45.2 cm^2}
  - {calc: A = A_C + A_s, note: at the crown, expect: 645 cm^2}
  - calc: J = J_C + A_s*z^2
    expect: {value: 94600 cm^4, tolerance: 0.1 %, note: Rounded to three digits.}
  - calc: W = J/(h/2)
    expect: {value: 4730 cm^3, tolerance: 0.1 %, note: Rounded to three digits.}
  - check: e_C <= W/A
    note: The thrust stays within the core, so the section is uncracked
  - {calc: sigma_N = H/A, note: by the thrust, expect: 25.8 kgf/cm^2}
  - {calc: sigma_M = M_C/W, note: by the moment, expect: 3 kgf/cm^2}
  - {calc: sigma_C = sigma_N + sigma_M, note: at the crown, expect: 29 kgf/cm^2}
  - {calc: A_A = A_A_0 + A_s, note: at the hinges, expect: 745 cm^2}
  - {calc: sigma_A = N_A/A_A, note: at the hinges, expect: 26 kgf/cm^2}

  - heading: Deflection of the crown
  - text: >
      Virtual work on the half arch, with the bare section, gives a shortening term and a bending
      term. The shortening term is 1 in the numerator; the copy reads 2.
  - calc: a = 1 + 25/128*l^2/f^2
    expect: {value: 10.7, erratum: The copy reads 2 + 8.7.}
  - calc: c = 15/8*J/(A*f^2)
    note: with the reinforced section, as in the book
    expect: {value: 0.0305, erratum: A zero is lost after the decimal point.}
  - calc: eta_C = q*l^2/(8*E*A_C) * a/(1 + 15/8*J_C/(A_C*f^2))
    note: downwards
    expect: 0.4 cm

  - heading: With the exact axial force of the drop
  - text: >
      The formulas above take the axial force of the drop as $\Delta H/\cos\omega$. It is
      $\Delta H\cos\omega$, as in the library's arch.
  - use: parabolic_arch_hinged
    as: arch
    with: {l: l, f: f, q: q, E: E, A: A_C, I: J_C}
    show: results
  - {check: abs(arch.DeltaH/DeltaH - 1) <= 0.05 %, utilisation: false, note: The simplification barely changes the drop}
  - {check: abs(arch.w_C/eta_C - 1) <= 0.05 %, utilisation: false, note: Nor does it change the deflection}

  - heading: Comparison with the frame solver
  - solve: frame
    as: frame
    with:
      nodes: {A: [0 m, 0 m], B: [l, 0 m]}
      members:
        AB: {from: A, to: B, shape: parabola, through: [l/2, f], E: E, I: J_C, A: A_C, law: secant}
      supports: {A: pinned, B: pinned}
      loads: [{member: AB, qy: -q, per: projection}]
      diagrams: [M, deformed]
      tables: [sections]
  - {check: abs(frame.reactions.A.Fx/arch.H - 1) <= 0.01 %, utilisation: false, note: The thrusts agree}
  - {check: abs(frame.members.AB.mid.M/arch.M_C - 1) <= 0.01 %, utilisation: false, note: The moments at the crown agree}
  - {check: abs(-frame.members.AB.mid.uy/arch.w_C - 1) <= 0.01 %, utilisation: false, note: The deflections agree}
