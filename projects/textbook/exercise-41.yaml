format: 1
title: Closed frame with a hinge, under side load
description: >
  Exercise 41 of the solved exercises on statically indeterminate arches and frames.
  The book gives formulas only, so all the data are chosen here.
units: SI
project: {name: Textbook examples, number: Exercise 41}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  l: {value: 6 m, note: width, min: 0.1 m}
  h: {value: 4 m, note: height, min: 0.1 m}
  q: {value: 1 kN/m, note: load on the column $AC$}
  E: {value: 210 GPa, note: elastic modulus}
  J: {value: 2000 cm^4, note: second moment of area of all members}
steps:
  - heading: Method
  - figure: figures/exercise-41.svg
    caption: The frame, and the primary structure with hinges at $B$ and $D$.
  - text: |
      The copy has lost its figures, and the layout is inferred from its text. Statics gives the
      reactions. Inside, the closed frame with its hinge at $C$ is twice indeterminate. Add hinges at
      $B$ and $D$. The load then sways the frame, which opens the corner $B$ and closes the corner
      $D$. Two pairs of couples restore the right angles: $M_B$, which stretches the inner face, and
      $M_D$, which stretches the outer face. Axial strain is left out, so $C$ and $D$ sway alike.

  - heading: Reactions
  - {calc: Q = q*h, note: "whole load, and the horizontal reaction at $A$"}
  - {calc: V = Q*h/(2*l), note: "vertical reactions, down at $A$ and up at $B$"}

  - heading: Compatibility
  - text: |
      The column $BD$ has the shear $X = (M_B + M_D)/h$, and with this force the beam $CD$ props the
      loaded column. That leaves $M_A = Qh/2 - Xh$ at its foot. The beam $AB$ is simply supported
      under $M_A$ and $M_B$, and the column $AC$ is a cantilever that turns with it. So the beam's
      rotation at $B$ and the sway are

      $$\beta = \frac{l\,(M_A - 2M_B)}{6EJ}, \qquad
        \xi = \frac{l\,(2M_A - M_B)}{6EJ}\,h + \frac{Qh^3}{8EJ} - \frac{Xh^3}{3EJ}.$$

      The angles at $B$ and at $D$ do not change:

      $$\beta + \frac{\xi}{h} - \frac{h\,(2M_B - M_D)}{6EJ} = 0, \qquad
        -\frac{\xi}{h} + \frac{M_D\,l}{3EJ} + \frac{h\,(2M_D - M_B)}{6EJ} = 0.$$

      Multiply by $EJ$ and collect the unknowns. By reciprocity the system is symmetric.
  - calc: a_11 = l + 2*h/3
    note: coefficient of $M_B$ in the first equation
    expect:
      value: 6.000 m
      erratum: The copy reads $l$, evaluated here for our data. The term $h(2M_B - M_D)/6$ was collected with the wrong sign.
  - calc: a_12 = (l + h/3)/2
    note: coefficient of $M_D$ in the first equation, and of $M_B$ in the second
    expect:
      value: 5.000 m
      erratum: In the first equation the copy reads $(l + h)/2$, by the same slip. Its second equation is right.
  - {calc: a_22 = 2*(l + h)/3, note: coefficient of $M_D$ in the second equation}
  - {calc: b_1 = Q*h/4*(l + h/2), note: load term of the first equation}
  - {calc: b_2 = Q*h/2*(l/3 + h/4), note: load term of the second equation}
  - solve: equations
    as: c
    with:
      unknowns: {M_B: 1 kN*m, M_D: 1 kN*m}
      equations:
        - a_11*M_B + a_12*M_D = b_1
        - a_12*M_B + a_22*M_D = b_2
  - {calc: M_B = c.M_B, note: moment at $B$}
  - {calc: M_D = c.M_D, note: moment at $D$}

  - heading: The other internal forces
  - {calc: X = (M_B + M_D)/h, note: compression of the beam $CD$}
  - {calc: Y = M_D/l, note: shear of the beam $CD$}
  - {calc: M_A = Q*h/2 - X*h, note: "moment at $A$, stretching the outer face"}
  - {calc: M_S = X^2/(2*q), note: "greatest moment on the inner face of $AC$, at $X/q$ below $C$"}
  - text: |
      The line of thrust is straight for each unloaded member and a parabola for $AC$. It crosses
      the axis where the moment changes sign, once in each of $BD$, $AB$ and $AC$.

  - heading: The system as printed
  - solve: equations
    as: w
    note: with the book's first equation, for comparison only
    with:
      unknowns: {M_B: 1 kN*m, M_D: 1 kN*m}
      equations:
        - l*M_B + (l + h)/2*M_D = b_1
        - a_12*M_B + a_22*M_D = b_2
  - {calc: delta_B = w.M_B/M_B - 1, unit: "%", digits: 3, note: error of the printed system in $M_B$}
  - {calc: delta_D = w.M_D/M_D - 1, unit: "%", digits: 3, note: error of the printed system in $M_D$}

  - heading: The same frame by the frame solver
  - solve: frame
    as: f
    with:
      nodes: {A: [0 m, 0 m], B: [l, 0 m], C: [0 m, h], D: [l, h]}
      members:
        AC: {from: A, to: C, E: E, I: J, A: rigid}
        CD: {from: C, to: D, E: E, I: J, A: rigid, hinges: [start]}
        DB: {from: D, to: B, E: E, I: J, A: rigid}
        BA: {from: B, to: A, E: E, I: J, A: rigid}
      supports: {A: pinned, B: roller}
      loads:
        - {member: AC, qx: q}
      diagrams: [M, deformed]
      tables: [sections]
  - {calc: M_B_frame = f.members.DB.end.M, note: moment at $B$}
  - {calc: M_D_frame = -f.members.DB.start.M, note: moment at $D$}
  - {calc: M_A_frame = -f.members.AC.start.M, note: moment at $A$}
  - {check: abs(M_B_frame/M_B - 1) <= 0.01 %, utilisation: false, note: The two methods give the same $M_B$}
  - {check: abs(M_D_frame/M_D - 1) <= 0.01 %, utilisation: false, note: The two methods give the same $M_D$}
  - {check: abs(M_A_frame/M_A - 1) <= 0.01 %, utilisation: false, note: The two methods give the same $M_A$}
