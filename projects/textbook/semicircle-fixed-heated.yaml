format: 1
title: Fixed semicircular arch under uniform heating
description: >
  One of the six semicircles that follow exercise 34 of the solved exercises on statically
  indeterminate arches and frames. The book works in symbols, so the dimensions are our choice;
  the coefficients do not depend on them.
units: SI
project: {name: Textbook examples, number: Semicircles}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  R: {value: 10 m, note: radius of the axis}
  alpha: {value: 1e-5 1/K, note: thermal expansion}
  dT: {value: 20 K, note: rise of temperature, symbol: DeltaT}
  E: {value: 30000 MPa, note: elastic modulus}
  A: {value: 2400 cm^2, note: area}
  I: {value: 720000 cm^4, note: second moment of area}
steps:
  - heading: Method
  - figure: figures/semicircle-fixed-heated.svg
    caption: The arch, with its springings $A$ and $B$ and its crown $C$.
  - text: |
      Symmetry leaves two redundants, the thrust $H$ and the moment $M_A$. Call $M_0$ the moment
      of the arch on a hinge and a roller. At the angle $\phi$ from the crown the axis stands $y =
      R\cos\phi$ above the chord, and $M = M_0 + M_A - Hy$.

      The ends do not turn, so the mean of $M$ along the axis is zero: $M_A$ is $Hy_G$ less the
      mean of $M_0$, where $y_G = 2R/\pi$ is the height of the centroid of the axis. Nor does the
      span change: the thrust closes it by $H\int (y - y_G)^2\,ds/EI = (\pi^2 - 8)HR^3/(2\pi EI)$,
      and must undo the opening.

      Heating causes no $M_0$, and opens the span by $2R\alpha\,\Delta T$.

      The line of thrust lies far from the axis, so bending governs and shortening is neglected.

  - heading: Reactions and moments
  - use: semicircle_fixed
    as: arch
    with: {R: R, alpha: alpha, dT: dT, E: E, A: A, I: I}

  - heading: Coefficients
  - text: >
      There is no vertical reaction, so the line of thrust is the horizontal through the centroid of
      the axis. The book gives the sizes of the three coefficients as formulas only, and they hold.
  - {calc: M_T = E*I*alpha*dT/R, note: moment of reference}
  - {calc: h = arch.H*R/M_T, note: thrust}
  - {calc: m_A = arch.M_A/M_T, note: moment at the springings}
  - {calc: m_C = arch.M_C/M_T, note: moment at the crown}
  - {check: h = 4*pi/(pi^2 - 8), utilisation: false, note: The book's thrust}
  - {check: m_A = 8/(pi^2 - 8), utilisation: false, note: The book's moment at the springings}
  - {check: abs(m_C) = (4*pi - 8)/(pi^2 - 8), utilisation: false, note: The book's moment at the crown}

  - heading: Comparison with the frame solver
  - text: The member is axially rigid, as in the method above.
  - solve: frame
    as: frame
    with:
      nodes: {A: [-R, 0 m], B: [R, 0 m]}
      members:
        AB: {from: A, to: B, shape: circle, through: [0 m, R], E: E, I: I, A: rigid}
      supports: {A: fixed, B: fixed}
      loads: [{member: AB, alpha: alpha, dT: dT}]
      diagrams: [M, thrust]
      tables: [sections]
  - {check: abs(frame.reactions.A.Fx/arch.H - 1) <= 0.01 %, utilisation: false, note: The thrusts agree}
  - {check: abs(frame.members.AB.mid.M/arch.M_C - 1) <= 0.01 %, utilisation: false, note: The moments at the crown agree}
  - {check: abs(frame.members.AB.start.M/arch.M_A - 1) <= 0.01 %, utilisation: false, note: The moments at the springings agree}
