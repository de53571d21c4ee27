format: 1
title: Two-hinged semicircular arch under uniform heating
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
  alpha: {value: 1e-5 1/K, note: thermal expansion}
  dT: {value: 20 K, note: rise of temperature, symbol: DeltaT}
  E: {value: 30000 MPa, note: elastic modulus}
  A: {value: 2400 cm^2, note: area}
  I: {value: 720000 cm^4, note: second moment of area}
steps:
  - heading: Method
  - figure: figures/semicircle-hinged-heated.svg
    caption: The arch, with its springings $A$ and $B$ and its crown $C$.
  - text: |
      The thrust $H$ is the one redundant. Put $B$ on a roller, and call $M_0$ the moment of the
      arch so released. At the angle $\phi$ from the crown the axis stands $y = R\cos\phi$ above
      the chord, and $M = M_0 - Hy$. By virtual work, the thrust draws the springings together by
      $H\int y^2\,ds/EI = \pi HR^3/(2EI)$.

      Heating spreads the springings by $2R\alpha\,\Delta T$ and bends nothing. The two are equal
      for $H = 4EI\alpha\,\Delta T/(\pi R^2)$.

      The line of thrust lies far from the axis, so bending governs and shortening is neglected.

  - heading: Reactions and moments
  - use: semicircle_hinged
    as: arch
    with: {R: R, alpha: alpha, dT: dT, E: E, A: A, I: I}

  - heading: Coefficients
  - text: >
      There is no vertical reaction, so the line of thrust is the chord and the moment is $-Hy$.
      Both grow with the stiffness: a deeper section attracts more of them.
  - {calc: M_T = E*I*alpha*dT/R, note: moment of reference}
  - {calc: h = arch.H*R/M_T, note: 'thrust, $4/\pi$'}
  - {calc: m_C = arch.M_C/M_T, note: moment at the crown}

  - heading: Comparison with the frame solver
  - text: The member is axially rigid, as in the method above.
  - solve: frame
    as: frame
    with:
      nodes: {A: [-R, 0 m], B: [R, 0 m]}
      members:
        AB: {from: A, to: B, shape: circle, through: [0 m, R], E: E, I: I, A: rigid}
      supports: {A: pinned, B: pinned}
      loads: [{member: AB, alpha: alpha, dT: dT}]
      diagrams: [M, thrust]
      tables: [sections]
  - {check: abs(frame.reactions.A.Fx/arch.H - 1) <= 0.01 %, utilisation: false, note: The thrusts agree}
  - {check: abs(frame.members.AB.mid.M/arch.M_C - 1) <= 0.01 %, utilisation: false, note: The moments at the crown agree}
