format: 1
title: Closed frame with a quarter circle, under side load
description: >
  Exercise 42 of the solved exercises on statically indeterminate arches and frames.
  The book gives its results as multiples of the load and the radius; the data are chosen here.
units: SI
project: {name: Textbook examples, number: Exercise 42}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  R: {value: 4 m, note: "radius of the arc, and length of the straight members", min: 0.1 m}
  q: {value: 10 kN/m, note: load on the column $AC$}
  E: {value: 210 GPa, note: elastic modulus}
  J: {value: 8000 cm^4, note: second moment of area of all members}
steps:
  - heading: Method
  - figure: figures/exercise-42.svg
    caption: The frame, and the arc with the actions on its cut end. The column takes the opposite ones.
  - text: |
      The copy has lost its figures, and the layout is inferred from its equations. Statics gives the
      reactions, but inside the frame is three times indeterminate. Cut it at $C$. What remains is a
      simply supported beam $AB$ that carries two cantilevers, the column and the arc. The unknowns
      $H_C$, $V_C$ and $M_C$ act on both faces of the cut. They give the moments

      $$M_A = \frac{qR^2}{2} - H_C R - M_C, \qquad M_B = (H_C - V_C)R + M_C,$$

      $$M(\omega) = M_C + H_C R(1 - \cos\omega) - V_C R\sin\omega.$$

      $M_A$ is positive when it stretches the outer face, and the others the inner face. The ends of
      the beam turn clockwise by

      $$\varphi_A = \frac{R\,(2M_A - M_B)}{6EJ}, \qquad \varphi_B = \frac{R\,(2M_B - M_A)}{6EJ}.$$

      Each face of the cut moves with its end of the beam, and by the bending of its own cantilever.
      Axial strain is left out. With $ds = R\,d\omega$ over the arc, the cut closes when:

      1. The two faces turn alike:

         $$\varphi_A + \frac{qR^3}{6EJ} - \frac{M_C R}{EJ} - \frac{H_C R^2}{2EJ} = \varphi_B + \int \frac{M}{EJ}\,ds.$$

      2. They move sideways alike:

         $$\varphi_A R + \frac{qR^4}{8EJ} - \frac{M_C R^2}{2EJ} - \frac{H_C R^3}{3EJ} = \varphi_B R + \int \frac{M}{EJ}\,R(1 - \cos\omega)\,ds.$$

      3. The end of the arc does not rise, since the top of the column cannot:

         $$\varphi_B R + \int \frac{M}{EJ}\,R\sin\omega\,ds = 0.$$

  - heading: Compatibility
  - text: Integrating and collecting the unknowns gives three equations between moments, free of $EJ$.
  - solve: equations
    as: c
    with:
      unknowns: {H_C: 1 kN, V_C: 1 kN, M_C: 1 kN*m}
      equations:
        - (pi + 1)/2*R*H_C - 3/2*R*V_C + (pi + 4)/2*M_C = 5/12*q*R^2
        - (9*pi - 8)/12*R*H_C - R*V_C + (pi + 1)/2*M_C = 3/8*q*R^2
        - R*H_C - (3*pi + 4)/12*R*V_C + 3/2*M_C = q*R^2/12
  - {calc: H_C = c.H_C, note: horizontal force at the cut}
  - {calc: V_C = c.V_C, note: vertical force at the cut}
  - {calc: M_C = c.M_C, note: moment at the cut}
  - {calc: M_A = q*R^2/2 - H_C*R - M_C, note: moment at $A$}
  - {calc: M_B = (H_C - V_C)*R + M_C, note: moment at $B$}

  - heading: Coefficients
  - text: These hold for any load and radius. All are positive, so the senses assumed were right.
  - calc: h_C = H_C/(q*R)
    expect: {value: 0.345, tolerance: 1 %, note: It is the error of a slide rule on three equations.}
  - {calc: v_C = V_C/(q*R), expect: 0.280}
  - calc: m_C = M_C/(q*R^2)
    expect:
      value: 0.035
      erratum: >
        The book's equations are right. $M_C$ is a small difference of large terms, and takes up the
        error of the printed $H_C$; the two errors cancel in $M_A$ and $M_B$.
  - {calc: m_A = M_A/(q*R^2), expect: 0.120}
  - {calc: m_B = M_B/(q*R^2), expect: 0.100}

  - heading: The same frame by the frame solver
  - solve: frame
    as: f
    with:
      nodes: {A: [0 m, 0 m], B: [R, 0 m], C: [0 m, R]}
      members:
        AC: {from: A, to: C, E: E, I: J, A: rigid}
        CB: {from: C, to: B, shape: circle, through: [0.6*R, 0.8*R], E: E, I: J, A: rigid}
        BA: {from: B, to: A, E: E, I: J, A: rigid}
      supports: {A: pinned, B: roller}
      loads:
        - {member: AC, qx: q}
      diagrams: [M, deformed]
      tables: [sections]
  - {calc: H_C_frame = -f.members.CB.start.N, note: compression of the arc at $C$}
  - {calc: V_C_frame = -f.members.CB.start.V, note: shear of the arc at $C$}
  - {calc: M_C_frame = f.members.CB.start.M, note: moment at $C$}
  - {check: abs(H_C_frame/H_C - 1) <= 0.01 %, utilisation: false, note: The two methods give the same $H_C$}
  - {check: abs(V_C_frame/V_C - 1) <= 0.01 %, utilisation: false, note: The two methods give the same $V_C$}
  - {check: abs(M_C_frame/M_C - 1) <= 0.01 %, utilisation: false, note: The two methods give the same $M_C$}
