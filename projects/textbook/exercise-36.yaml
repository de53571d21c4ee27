format: 1
title: Semicircular arch on two cantilevers
description: >
  Exercise 36 of the solved exercises on statically indeterminate arches and frames.
  The book gives formulas only, so all the data are chosen here.
units: SI
project: {name: Textbook examples, number: Exercise 36}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  R: {value: 3 m, note: radius of the axis, min: 0.5 m}
  l: {value: 3 m, note: length of each cantilever, min: 1 mm}
  p: {value: 10 kN/m, note: "radial load on the arch, outwards"}
  b: {value: 100 cm, note: width of all members}
  s: {value: 30 cm, note: thickness of all members}
  E: {value: 30 GPa, note: elastic modulus}
steps:
  - heading: Method
  - figure: figures/exercise-36.svg
    caption: The structure, and the quadrant $CE$ with the actions of its cantilever (the load is not drawn).
  - text: |
      The copy has lost its figures. The layout is inferred from the equations, which fit
      horizontal cantilevers outside the arch. The load is taken outwards, as the book's closing
      remark on signs requires, although its text speaks of compression. An inward load reverses
      every result.

      Cut the arch free at $C$ and $D$. Vertical equilibrium gives the force $pR$ at each cut, and
      with these two forces the arch carries its load by a constant tension $pR$, without bending.
      Symmetry leaves two unknowns, the horizontal force $H$ and the couple $M_C$. They alone bend
      the arch:

      $$M(\omega) = HR\sin\omega - M_C,$$

      positive when it stretches the intrados. The crown neither turns nor moves sideways, so it
      serves as the fixed end of the quadrant. Two conditions close the cut:

      1. The tip of the cantilever turns as much as the end of the arch:

         $$\frac{M_C l}{EJ} - \frac{pR\,l^2}{2EJ} = \int_0^{\pi/2} \frac{M}{EJ}\,R\,d\omega.$$

      2. The cantilever keeps its length, so $C$ does not move sideways:

         $$\int_0^{\pi/2} \frac{M}{EJ}\,R\sin\omega\;R\,d\omega + \frac{pR^2}{EA} = 0.$$

      The vertical movement sets no condition, since the arch rises with the tips as a whole.

  - heading: Section
  - {calc: A = b*s, note: area}
  - {calc: J = b*s^3/12, note: second moment of area}
  - {calc: rho = sqrt(J/A), note: radius of gyration}

  - heading: Compatibility
  - text: Integrating, and multiplying the first condition by $EJ$ and the second by $EJ/R^2$, gives
  - solve: equations
    as: c
    with:
      unknowns: {H: 1 kN, M_C: 1 kN*m}
      equations:
        - M_C*(l + pi*R/2) - H*R^2 = p*R*l^2/2
        - pi*R*H/4 - M_C + p*rho^2 = 0
  - calc: H = p*R*(l/(2*R) - (rho/R)^2*(pi*R/(2*l) + 1))/((pi^2 - 8)/8*R/l + pi/4)
    note: the book's solution for the horizontal force
  - {calc: M_C = pi*R*H/4 + p*rho^2, note: the book's solution for the couple}
  - {check: abs(c.H/H - 1) <= 0.01 %, utilisation: false, note: The book's force solves the system}
  - {check: abs(c.M_C/M_C - 1) <= 0.01 %, utilisation: false, note: The book's couple solves the system}
  - {calc: M_E = H*R - M_C, note: moment at the crown}
  - {calc: M_A = p*R*l - M_C, note: "moment at the wall, stretching the underside"}

  - heading: Two limits
  - text: |
      With cantilevers about as long as the radius, bending governs and the stretching of the arch
      may be left out: $\rho = 0$.
  - {calc: H_r = p*l/((pi^2 - 8)/4*R/l + pi/2), note: force with an inextensible arch}
  - {calc: M_C_r = pi*R*H_r/4, note: couple with an inextensible arch}
  - text: |
      With $l = 0$ the arch is fixed at its springings, and stretching is the only cause of bending.
      Both unknowns change sign. This is the semicircle of exercise 35, with the load reversed.
  - {calc: H_0 = -4*pi/(pi^2 - 8)*p*rho^2/R, note: force on the fixed arch}
  - {calc: M_C_0 = -8/(pi^2 - 8)*p*rho^2, note: couple on the fixed arch}

  - heading: The same structure by the frame solver
  - text: |
      The cantilevers keep their length, as above, and the arch has its true area. The solver also
      counts the axial force $H\sin\omega$, which the book leaves out. It adds $\pi H\rho^2/(4R)$ to
      the left side of the second equation, so the solver is held to the solution with that term.
  - calc: H_1 = H/(1 + (rho/R)^2/(1 - 4*R/(pi*(l + pi*R/2))))
    note: force with the whole axial strain
  - {calc: M_C_1 = pi*R*H_1/4*(1 + (rho/R)^2) + p*rho^2, note: couple with the whole axial strain}
  - solve: frame
    as: f
    with:
      nodes: {A: [-R - l, 0 m], C: [-R, 0 m], D: [R, 0 m], B: [R + l, 0 m]}
      members:
        AC: {from: A, to: C, E: E, I: J, A: rigid}
        CD: {from: C, to: D, shape: circle, through: [0 m, R], E: E, I: J, A: A}
        DB: {from: D, to: B, E: E, I: J, A: rigid}
      supports: {A: fixed, B: fixed}
      loads:
        - {member: CD, qn: p}
      diagrams: [M, deformed]
      tables: [sections]
  - {calc: H_frame = -f.reactions.A.Fx, note: horizontal force}
  - {calc: M_C_frame = -f.members.CD.start.M, note: couple at the springing}
  - {check: abs(H_frame/H_1 - 1) <= 0.01 %, utilisation: false, note: The two methods give the same force}
  - {check: abs(M_C_frame/M_C_1 - 1) <= 0.01 %, utilisation: false, note: The two methods give the same couple}
  - {calc: delta = H/H_frame - 1, unit: "%", digits: 2, note: error of the book's formula for $H$}
