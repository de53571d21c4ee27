format: 1
title: Ring with a heated inner cross
description: >
  Exercise 39 of the solved exercises on statically indeterminate arches and frames.
  A strip of a steel drum, 1 m long, is braced by two plates, of which one and then both are heated.
units: technical
project: {name: Textbook examples, number: Exercise 39}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  R: {value: 200 cm, note: radius of the ring's axis, min: 20 cm}
  b: {value: 100 cm, note: length of the strip}
  s: {value: 2 cm, note: "thickness, inferred from the book's stress calculation"}
  E: {value: 2.1e6 kgf/cm^2, note: elastic modulus}
  alpha: {value: 1.2e-5 1/K, note: coefficient of thermal expansion}
  Deltat: {value: 200 K, symbol: \Delta t, note: rise of temperature, min: 1 K}
  K_F: {value: 1400 kgf/cm^2, note: "allowable stress, chosen here"}
steps:
  - heading: Method
  - figure: figures/exercise-39.svg
    caption: The ring with its cross, and the quadrant $AB$ with the actions on its section $A$.
  - text: |
      The four closed cells make the structure twelve times indeterminate, but it is symmetric about
      both bars, and three unknowns remain. The hot bar $BD$ pushes the ring outwards with forces
      $X$. The ring would narrow along $AC$, so the cold bar pushes outwards too, with forces $Y$.
      The third unknown is the ring's moment $M_A$. Each quadrant takes half of each force:

      $$M(\omega) = -M_A + \frac{Y}{2}R\sin\omega - \frac{X}{2}R(1 - \cos\omega).$$

      $M$ is positive when it stretches the inner face; $M_A$ and $M_B$ stretch the outer face.
      Hold the quadrant at $B$. By virtual work, with $ds = R\,d\omega$ over the quadrant:

      1. $A$ does not turn: $\int M\,ds/EJ = 0$.
      2. $A$ moves inwards as the cold bar shortens: $-\int M R\sin\omega\,ds/EJ = YR/EA$.
      3. $A$ moves away from $B$ along the hot bar as this grows:
         $-\int M R(1 - \cos\omega)\,ds/EJ = \alpha R\,\Delta t - XR/EA$.

      The sections were lost with the figure. The ring's is inferred from the area and the modulus
      in the book's stress calculation, and the cross is given the same.

  - heading: Section
  - {calc: A = b*s, note: area, expect: 200 cm^2}
  - {calc: J = b*s^3/12, note: second moment of area}
  - {calc: W = b*s^2/6, note: section modulus, expect: 66.7 cm^3}
  - calc: kappa = J/(A*R^2)
    note: axial flexibility $R/EA$ of a bar over the bending flexibility $R^3/EJ$ of the ring
  - text: The ratio is so small that the terms in $EA$ are dropped, as in the book.

  - heading: One bar heated
  - calc: F_t = alpha*Deltat*E*J/R^2
    note: the free growth $\alpha R\,\Delta t$ over the flexibility $R^3/EJ$
  - text: Integrated, and written as forces, the three conditions are
  - solve: equations
    as: c
    with:
      unknowns: {X: 1 kgf, Y: 1 kgf, M_A: 1 kgf*cm}
      equations:
        - -pi/2*M_A/R + Y/2 - (pi - 2)/4*X = 0
        - M_A/R - pi/8*Y + X/4 = 0
        - (pi - 2)/2*M_A/R - Y/4 + (3*pi - 8)/8*X = F_t
  - calc: X = c.X
    note: compression of the hot bar
    expect:
      value: 955 kgf
      erratum: The book's equations are right, but nearly singular; its solution has the look of slide-rule error, much magnified.
  - calc: Y = c.Y
    note: compression of the cold bar
    expect: {value: 900 kgf, erratum: It comes from the same solution as the printed $X$.}
  - calc: M_A = c.M_A
    note: moment at the cold bar
    expect: {value: 22650 kgf*cm, erratum: It comes from the same solution as the printed $X$.}
  - calc: M_B = M_A + (X - Y)*R/2
    note: moment at the hot bar, from the quadrant's equilibrium
    expect: {value: 28150 kgf*cm, erratum: It follows from the printed solution.}

  - heading: Why the book's numbers are so far out
    level: 2
  - text: |
      Eliminating $M_A$ leaves $k_1 Y = k_2 X$ and $k_1 X - k_2 Y = F_t$. Each coefficient is a
      small difference, and the solution divides by the difference of their squares.
  - {calc: k_1 = pi/8 - 1/pi, note: direct flexibility}
  - {calc: k_2 = 1/pi - 1/4, note: cross flexibility}
  - {calc: X_k = F_t*k_1/(k_1^2 - k_2^2), note: the solution by hand}
  - calc: X_slip = F_t*(k_1 - 0.001)/((k_1 - 0.001)^2 - (k_2 + 0.001)^2)
    note: the same, with $1/\pi$ too large by 0.001
  - text: |
      A slip of 0.3 % in one constant thus does more harm than the book has suffered. No other
      section would explain its numbers, since $X/Y = k_1/k_2$ whatever the ring's stiffness.

  - heading: Line of thrust
    level: 2
  - text: |
      A quadrant is loaded at its ends only, so its line of thrust is straight, and the four lines
      form a rhombus. By the first condition each passes through the centroid of its quadrant. The
      section $S$ that is normal to the line has no shear, and the greatest tension and positive moment.
  - calc: e_1 = M_A/(X/2)
    note: eccentricity at $A$ and $C$
    expect: {value: 47.5 cm, erratum: It follows from the printed solution.}
  - calc: e_2 = M_B/(Y/2)
    note: eccentricity at $B$ and $D$
    expect: {value: 62.5 cm, erratum: It follows from the printed solution.}
  - calc: t = X/Y
    note: slope of the line to $AC$
    expect: {value: 1.06, erratum: It follows from the printed solution.}
  - calc: theta = atan(t)
    unit: deg
    note: its inclination
    expect:
      value: 46.83 deg
      erratum: >
        The copy reads 46° and 80 minutes, taken here as 46°50′, the complement of the next angle.
        It follows from the printed slope.
  - calc: omega_S = 90 deg - theta
    unit: deg
    note: position of $S$
    expect:
      value: 43.17 deg
      erratum: The copy reads 43°10′, after a stray 30°. It follows from the printed slope.
  - calc: N_S = sqrt(X^2 + Y^2)/2
    note: greatest tension
    expect: {value: 655 kgf, erratum: It follows from the printed solution.}
  - calc: M_S = -M_A + Y/2*R*sin(omega_S) - X/2*R*(1 - cos(omega_S))
    note: greatest positive moment
    expect: {value: 13000 kgf*cm, erratum: It follows from the printed solution.}

  - heading: Strength
    level: 2
  - calc: N_B = Y/2
    note: tension at $B$, where the moment is greatest
    expect: {value: 450 kgf, erratum: It follows from the printed $Y$.}
  - {calc: sigma_N = N_B/A, note: stress from the tension, expect: 2 kgf/cm^2}
  - calc: sigma_M = M_B/W
    note: stress from the moment
    expect: {value: 423 kgf/cm^2, erratum: It follows from the printed $M_B$.}
  - calc: sigma_max = sigma_N + sigma_M
    note: greatest stress
    expect: {value: 425 kgf/cm^2, erratum: It follows from the printed solution.}
  - {check: sigma_max <= K_F, note: Tension in the outer face at $B$}

  - heading: Both bars heated
  - text: |
      Now $Y = X$, the four joints are alike, and the line of thrust is a square. The first and third
      conditions suffice. The book gives them without numbers.
  - solve: equations
    as: d
    with:
      unknowns: {X_2: 1 kgf, M_2: 1 kgf*cm}
      equations:
        - -pi/2*M_2/R + (4 - pi)/4*X_2 = 0
        - (pi - 2)/2*M_2/R + (3*pi - 10)/8*X_2 = F_t
  - {calc: X_2 = d.X_2, note: compression of each bar}
  - {calc: M_2 = d.M_2, note: moment at each joint}
  - {check: abs((X + Y)/X_2 - 1) <= 0.01 %, utilisation: false, note: Heating each bar in turn adds up to the same}
  - {calc: sigma_2 = X_2/(2*A) + M_2/W, note: greatest stress}
  - {check: sigma_2 <= K_F, note: Tension in the outer face at the joints}
  - text: |
      Unequal rises are a sum of the two cases: the smaller rise in both bars, and the difference in
      the hotter one.

  - heading: The same structure by the frame solver
  - text: |
      All twelve redundants are kept, and axial strain is left out as above. The solver needs
      supports: a pin and a roller are statically determinate, so they must carry nothing.
  - solve: frame
    as: f
    with:
      nodes: {A: [-R, 0 m], B: [0 m, R], C: [R, 0 m], D: [0 m, -R], O: [0 m, 0 m]}
      members:
        AB: {from: A, to: B, shape: circle, through: [-0.6*R, 0.8*R], E: E, I: J, A: rigid}
        BC: {from: B, to: C, shape: circle, through: [0.6*R, 0.8*R], E: E, I: J, A: rigid}
        CD: {from: C, to: D, shape: circle, through: [0.6*R, -0.8*R], E: E, I: J, A: rigid}
        DA: {from: D, to: A, shape: circle, through: [-0.6*R, -0.8*R], E: E, I: J, A: rigid}
        OA: {from: O, to: A, E: E, I: J, A: rigid}
        OB: {from: O, to: B, E: E, I: J, A: rigid}
        OC: {from: O, to: C, E: E, I: J, A: rigid}
        OD: {from: O, to: D, E: E, I: J, A: rigid}
      supports: {A: pinned, C: roller}
      loads:
        - {case: BD, member: OB, alpha: alpha, dT: Deltat}
        - {case: BD, member: OD, alpha: alpha, dT: Deltat}
        - {case: AC, member: OA, alpha: alpha, dT: Deltat}
        - {case: AC, member: OC, alpha: alpha, dT: Deltat}
      combinations: {one: {BD: 1}, both: {BD: 1, AC: 1}}
      diagrams: [M]
      tables: [sections, extremes]
  - heading: One bar heated
    level: 2
  - calc: R_frame = abs(f.combinations.one.reactions.A.Fx) + abs(f.combinations.one.reactions.A.Fy) + abs(f.combinations.one.reactions.C.Fy)
    note: all the reactions
  - {check: R_frame/X <= 0.0001 %, utilisation: false, note: The supports carry nothing}
  - {calc: X_frame = -f.combinations.one.members.OB.mid.N, note: hot bar}
  - {calc: Y_frame = -f.combinations.one.members.OA.mid.N, note: cold bar}
  - {calc: M_B_frame = -f.combinations.one.members.AB.end.M, note: moment at $B$}
  - {calc: M_S_frame = f.combinations.one.members.AB.M_max, note: greatest positive moment}
  - {check: abs(X_frame/X - 1) <= 0.01 %, utilisation: false, note: The two methods give the same $X$}
  - {check: abs(Y_frame/Y - 1) <= 0.01 %, utilisation: false, note: The two methods give the same $Y$}
  - {check: abs(M_B_frame/M_B - 1) <= 0.01 %, utilisation: false, note: The two methods give the same $M_B$}
  - {check: abs(M_S_frame/M_S - 1) <= 0.01 %, utilisation: false, note: The two methods give the same $M_S$}
  - heading: Both bars heated
    level: 2
  - calc: R_2_frame = abs(f.combinations.both.reactions.A.Fx) + abs(f.combinations.both.reactions.A.Fy) + abs(f.combinations.both.reactions.C.Fy)
    note: all the reactions
  - {check: R_2_frame/X_2 <= 0.0001 %, utilisation: false, note: The supports carry nothing with both bars heated}
  - {calc: X_2_frame = -f.combinations.both.members.OB.mid.N, note: each bar}
  - {calc: M_2_frame = -f.combinations.both.members.AB.end.M, note: moment at each joint}
  - {check: abs(X_2_frame/X_2 - 1) <= 0.01 %, utilisation: false, note: The two methods give the same $X_2$}
  - {check: abs(M_2_frame/M_2 - 1) <= 0.01 %, utilisation: false, note: The two methods give the same $M_2$}
