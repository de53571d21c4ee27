format: 1
title: Two-hinged semicircular arch under a uniform load
description: >
  One of the six semicircles that follow exercise 34 of the solved exercises on statically
  indeterminate arches and frames. Its results were lost with the figure, and are derived here.
  The dimensions are our choice; the coefficients do not depend on them.
units: SI
project: {name: Textbook examples, number: Semicircles}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  R: {value: 10 m, note: radius of the axis}
  q: {value: 10 kN/m, note: load per length of span}
  E: {value: 30000 MPa, note: elastic modulus}
  A: {value: 2400 cm^2, note: area}
  I: {value: 720000 cm^4, note: second moment of area}
steps:
  - heading: Method
  - figure: figures/semicircle-hinged-uniform-load.svg
    caption: The arch, with its springings $A$ and $B$ and its crown $C$.
  - text: |
      The thrust $H$ is the one redundant. Put $B$ on a roller, and call $M_0$ the moment of the
      arch so released. At the angle $\phi$ from the crown the axis stands $y = R\cos\phi$ above
      the chord, and $M = M_0 - Hy$. By virtual work, the thrust draws the springings together by
      $H\int y^2\,ds/EI = \pi HR^3/(2EI)$.

      The load spreads the springings by $\int M_0\,y\,ds/EI = 2qR^4/(3EI)$, with $M_0 =
      qR^2\cos^2\phi/2$. The two are equal for $H = 4qR/(3\pi)$.

      The line of thrust lies far from the axis, so bending governs and shortening is neglected.

  - heading: Reactions and moments
  - use: semicircle_hinged
    as: arch
    with: {R: R, q: q, E: E, A: A, I: I}

  - heading: Greatest moments
  - text: >
      As $M = qR^2\cos^2\phi/2 - HR\cos\phi$ is a parabola in $\cos\phi$, it is least at the section
      $S$ where $\cos\phi = H/(qR)$.
  - {calc: phi_S = acos(arch.H/(q*R)), note: from the crown}
  - {calc: M_S = -arch.H^2/(2*q), note: greatest moment that stretches the extrados}
  - {calc: e_C = arch.M_C/arch.H, note: eccentricity at the crown}

  - heading: Coefficients
  - {calc: Q = 2*q*R, note: whole load}
  - {calc: h = arch.H/Q, note: thrust}
  - {calc: m_C = arch.M_C/(Q*R), note: moment at the crown}
  - {calc: m_S = M_S/(Q*R), note: moment at $S$}

  - heading: Comparison with the frame solver
  - text: The member is axially rigid, as in the method above.
  - solve: frame
    as: frame
    with:
      nodes: {A: [-R, 0 m], B: [R, 0 m]}
      members:
        AB: {from: A, to: B, shape: circle, through: [0 m, R], E: E, I: I, A: rigid}
      supports: {A: pinned, B: pinned}
      loads: [{member: AB, qy: -q, per: projection}]
      diagrams: [M, thrust]
      tables: [sections, extremes]
  - {check: abs(frame.reactions.A.Fx/arch.H - 1) <= 0.01 %, utilisation: false, note: The thrusts agree}
  - {check: abs(frame.members.AB.mid.M/arch.M_C - 1) <= 0.01 %, utilisation: false, note: The moments at the crown agree}
  - {check: abs(frame.members.AB.M_min/M_S - 1) <= 0.01 %, utilisation: false, note: The moments at $S$ agree}
