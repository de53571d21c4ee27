format: 1
title: Portal with a parabolic beam, with and without a tie
description: >
  Exercise 38 of the solved exercises on statically indeterminate arches and frames. The book
  works in symbols, and treats the tie in words only; all dimensions are our choice.
units: SI
project: {name: Textbook examples, number: Exercise 38}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  l: {value: 12 m, note: span}
  h: {value: 5 m, note: height of the columns}
  f: {value: 2 m, note: rise of the arch}
  q: {value: 1 kN/m, note: load per length of span}
  E: {value: 210000 MPa, note: elastic modulus}
  A_a: {value: 53.8 cm^2, note: area of the arch at its crown}
  I_a: {value: 8356 cm^4, note: second moment of area of the arch at its crown}
  I_p: {value: 8356 cm^4, note: second moment of area of a column}
  A_t: {value: 7 cm^2, note: area of the tie}
steps:
  - heading: Without a tie
  - figure: figures/exercise-38.svg
    caption: The portal, with its hinges $A$ and $B$, its knees $C$ and $D$ and its crown $E$.
  - text: |
      The thrust $H$ is the one redundant. At $x$ from $C$ the arch stands $y = 4fx(l - x)/l^2$
      above the knees, and its moment is $M = qx(l - x)/2 - H(h + y)$. In a column, at the height
      $z$, it is $-Hz$. The line of thrust lies far from the axis, so shortening is neglected.

      The feet do not move apart. The inertia of the arch grows as $1/\cos\omega$, where $\omega$
      is its slope, so virtual work gives
  - text: $$\frac{1}{EI_a}\int_0^l M\,(h + y)\,dx - \frac{2Hh^3}{3EI_p} = 0.$$
  - use: arched_portal
    as: portal
    with: {l: l, h: h, f: f, q: q, A_a: A_a, I_a: I_a, I_p: I_p}

  - heading: The printed formula
    level: 2
  - text: |
      The copy's formula for the thrust, given for a constant section, cannot be right. With a
      flat beam, $f = 0$, it would grow without limit as the columns stiffen, where the thrust
      must tend to $ql^2/(12h)$. Its limit for $h = 0$ also has one $l$ too many: the three-hinged
      arch has $Ql/(8f)$.
  - {calc: Q = q*l, note: whole load}
  - calc: K = 8*(1 + f/h*(3/2 + 2*I_p/I_a*l/h + 4/5*(I_p/I_a*l/h)^2))
    note: as the copy reads
  - calc: H_copy = Q*l^2/(8*h^2) * I_p/I_a * (1 + 4/5*f/h)/K
    note: as the copy reads
  - calc: H = portal.H
    note: the right thrust
    digits: 5
    expect:
      value: 0.266 kN
      erratum: The value of the copy's formula for these dimensions. The cause is not known.
  - text: >
      The law of the section does not explain the gap. With a constant section each $dx$ becomes
      $ds$, and the thrust hardly changes.
  - {calc: y(x) = 4*f*x*(l - x)/l^2, note: height of the arch above the knees}
  - {calc: n(x) = sqrt(1 + (4*f*(l - 2*x)/l^2)^2), note: $ds/dx$}
  - calc: S_0 = integral(q*x*(l - x)/2*(h + y(x))*n(x), x, 0 m, l)
    note: spread of the feet under the load, times $EI_a$
  - calc: S_1 = integral((h + y(x))^2*n(x), x, 0 m, l) + 2*h^3*I_a/(3*I_p)
    note: their approach under a unit thrust, times $EI_a$
  - {calc: H_const = S_0/S_1, note: thrust with a constant section}

  - heading: Comparison with the frame solver
    level: 2
  - text: The members are axially rigid, as in the method above.
  - solve: frame
    as: frame
    with:
      nodes: {A: [0 m, 0 m], C: [0 m, h], D: [l, h], B: [l, 0 m]}
      members:
        AC: {from: A, to: C, E: E, I: I_p, A: rigid}
        CD:
          {from: C, to: D, shape: parabola, through: [l/2, h + f], E: E, I: I_a, A: rigid, law: secant}
        DB: {from: D, to: B, E: E, I: I_p, A: rigid}
      supports: {A: pinned, B: pinned}
      loads: [{member: CD, qy: -q, per: projection}]
      diagrams: [M]
      tables: [sections]
  - {check: abs(frame.reactions.A.Fx/H - 1) <= 0.01 %, utilisation: false, note: The thrusts agree}
  - {check: abs(frame.members.CD.mid.M/portal.M_crown - 1) <= 0.01 %, utilisation: false, note: The moments at the crown agree}

  - heading: With a tie
  - figure: figures/exercise-38-tied.svg
    caption: The same portal with a tie between its knees.
  - text: |
      With a rigid tie and a rigid arch, the parabola would carry the load by the thrust $H_0$
      alone, and nothing would bend. All the bending now comes from the stretching of the tie and
      the shortening of the arch, so neither may be neglected.

      The redundants are $H$ and the tension $T$ of the tie, and in the arch $M = qx(l - x)/2 -
      H(h + y) - Ty$. The feet do not move apart, $d_{11}H + d_{12}T = d_{10}$, and a cut through
      the tie does not open, $d_{12}H + d_{22}T = d_{20}$.
  - use: arched_portal_tied
    as: tied
    with: {l: l, h: h, f: f, q: q, A_a: A_a, I_a: I_a, I_p: I_p, E: E, E_t: E, A_t: A_t}
  - {calc: r = tied.H/H, note: share of the thrust at the feet that remains with the tie}

  - heading: Comparison with the frame solver
    level: 2
  - text: The columns stay axially rigid; they shorten equally, which strains nothing else.
  - solve: frame
    as: tiedframe
    with:
      nodes: {A: [0 m, 0 m], C: [0 m, h], D: [l, h], B: [l, 0 m]}
      members:
        AC: {from: A, to: C, E: E, I: I_p, A: rigid}
        CD:
          {from: C, to: D, shape: parabola, through: [l/2, h + f], E: E, I: I_a, A: A_a, law: secant}
        DB: {from: D, to: B, E: E, I: I_p, A: rigid}
        tie: {from: C, to: D, type: tie, E: E, A: A_t}
      supports: {A: pinned, B: pinned}
      loads: [{member: CD, qy: -q, per: projection}]
      diagrams: [M]
      tables: [sections]
  - {check: abs(tiedframe.reactions.A.Fx/tied.H - 1) <= 0.01 %, utilisation: false, note: The thrusts agree}
  - {check: abs(tiedframe.members.tie.mid.N/tied.T - 1) <= 0.01 %, utilisation: false, note: The forces in the tie agree}
  - {check: abs(tiedframe.members.CD.mid.M/tied.M_crown - 1) <= 0.01 %, utilisation: false, note: The moments at the crown agree}
