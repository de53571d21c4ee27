format: 1
title: Ring on elastic soil under four forces
description: >
  Example 1 of E. Cosenza, *Trave ad asse curvo su suolo alla Winkler*.
  A closed ring carries four equal forces, evenly spaced. The paper's equations and their errata are set out here.
project: {name: Textbook examples, number: Beam on soil 1}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  y: {value: 0.039836, note: "curvature parameter, the paper's datum"}
  rho_T: {value: 8.8660, note: "ratio of the rigidities, the paper's datum"}
  rho_K: {value: 0.6009, note: "squared ratio of the decay rates, the paper's datum"}
  r: {value: 20 m, note: "radius of the axis, inferred"}
  k: {value: 20000 kN/m^3, note: "modulus of subgrade reaction, chosen"}
  P: {value: 1000 kN, note: "each force, chosen"}
steps:
  - heading: Method
  - figure: figures/soil-example-1.svg
    caption: The ring from above, with the forces acting downwards, and its section on the soil.
  - text: |
      The soil resists the deflection $w$ with $k B w$ and the twist $\theta$ with $k B^3\theta/12$.
      Curvature couples bending with torsion. With primes for derivatives along the axis, a load $q$
      and a torque $m$ per length, equilibrium and elasticity give (equations 1 to 3)

      $$T' = k B w - q, \qquad M_F' = T + M_T/r, \qquad M_T' = k B^3\theta/12 - M_F/r - m,$$

      $$M_F = -EI\,(w'' + \theta/r), \qquad M_T = GC\,(\theta' - w'/r).$$

      Eliminating $\theta$ leaves one equation of sixth order in $w$. With $\alpha^4 = k B/(4 EI)$ and
      $\beta^2 = k B^3/(12\,GC)$, it depends on three numbers only: $y = 1/(\alpha r)^2$,
      $\rho_T = EI/GC$ and $\rho_K = \beta^2/\alpha^2$. Forces and $w$ are positive downwards, $M_F$
      when it stretches the bottom, and $\theta$ when it lowers the outer edge.

  - heading: Dimensions
  - text: |
      The dimensions were in a figure that the copy lacks. The three parameters fix $B/r$; we take the
      radius that gives a round width and fits example 2. The soil and the forces are our choice. They
      scale the deflections and forces below, and do not affect the paper's printed corrections.
  - {calc: B = r*sqrt(3*y*rho_K/rho_T), note: width of the base, ref: equation A3}
  - {calc: alpha = 1/(r*sqrt(y)), note: decay rate of the straight beam in bending}
  - {calc: EI = k*B/(4*alpha^4), note: bending rigidity, unit: kN*m^2, digits: 5}
  - {calc: GC = EI/rho_T, note: torsional rigidity, unit: kN*m^2, digits: 5}

  - heading: General solution
  - {use: parts/soil-solutions.yaml, as: b, with: {y: y, rho_T: rho_T, rho_K: rho_K}}
  - heading: The paper's corrections
  - {calc: epsilon_1 = b.epsilon_1, unit: "%", note: twist dies out markedly faster, expect: 21.2 %}
  - {calc: epsilon_2 = b.epsilon_2, unit: "%", note: bending dies out a little slower, expect: -2.6 %}
  - {calc: epsilon_3 = b.epsilon_3, unit: "%", note: the waves are a little shorter, expect: 6.3 %}

  - heading: A quarter of the ring
  - text: |
      Take the arc from one force, $A$, to the next. By symmetry each end has no slope and no
      twisting moment, and carries half a force. These six conditions fix the constants by which the
      six solutions are multiplied.
  - {calc: phi_L = pi/2, note: angle of the arc}
  - {calc: t = P/2*r^3/GC, note: "half a force, scaled as the shear", unit: m}
  - solve: equations
    as: e
    with:
      unknowns: {C_1: 1 mm, C_2: 1 mm, C_3: 1 mm, C_4: 1 mm, C_5: 1 mm, C_6: 1 mm}
      equations:
        - "sum(b.X(1, 0)*[C_1, C_2, C_3, C_4, C_5, C_6]) = 0"
        - "sum(b.F_T(0)*[C_1, C_2, C_3, C_4, C_5, C_6]) = 0"
        - "sum(b.F_V(0)*[C_1, C_2, C_3, C_4, C_5, C_6]) = -t"
        - "sum(b.X(1, phi_L)*[C_1, C_2, C_3, C_4, C_5, C_6]) = 0"
        - "sum(b.F_T(phi_L)*[C_1, C_2, C_3, C_4, C_5, C_6]) = 0"
        - "sum(b.F_V(phi_L)*[C_1, C_2, C_3, C_4, C_5, C_6]) = t"
  - {calc: "C = [e.C_1, e.C_2, e.C_3, e.C_4, e.C_5, e.C_6]", note: the constants}
  - {calc: "w_0 = sum(C*b.X(0, 0))", note: deflection under a force, unit: mm}
  - {calc: "w_2 = sum(C*b.X(2, 0))", note: its second derivative by $\varphi$, unit: m}
  - {calc: "w_4 = sum(C*b.X(4, 0))", note: its fourth derivative, unit: m}
  - {calc: "S = y^2*rho_T*w_4 + y*(y*rho_T - rho_K - rho_T*rho_K)*w_2 + 4*rho_T*w_0", note: the bracket of equation 29, unit: m}
  - {calc: M_copy = EI/r^2*S/((1 + rho_T)*b.g), note: equation 29 as the copy reads}
  - calc: M_A = EI/r^2*S/(y*(1 + rho_T)*b.g)
    note: bending moment under a force
    expect:
      value: 38.02 kN*m
      erratum: Equation 29 lacks $y$ in its denominator; the value is what it gives for our data. Table I is right.
  - {calc: w_straight = P*alpha/(2*k*B), note: "deflection of an endless straight beam, for comparison", unit: mm}
  - {calc: M_straight = P/(4*alpha), note: its moment. The curvature changes both only a little.}

  - heading: Other errata in the equations
  - text: The twisting moment is evaluated a quarter of the way to the next force.
  - {calc: "w_1 = sum(C*b.X(1, phi_L/4))", note: first derivative of the deflection there, unit: m}
  - {calc: "w_3 = sum(C*b.X(3, phi_L/4))", note: third derivative, unit: m}
  - {calc: "w_5 = sum(C*b.X(5, phi_L/4))", note: fifth derivative, unit: m}
  - {calc: "U = y^2*rho_T*(w_5 + (2 + rho_T)*w_3) + 4*rho_T*w_1", unit: m}
  - {calc: M_T_copy = -GC/r^2*(U/((1 + rho_T)*b.g) + w_1), note: equation 30 as the copy reads}
  - calc: M_T = -GC/r^2*(U/(y*(1 + rho_T)*b.g) + w_1)
    note: twisting moment
    expect:
      value: 2.703 kN*m
      erratum: Equation 30 lacks $y$ beside $(1 + \rho_T)$, twice; the value is what it gives for our data. Table I is right.
  - text: A uniform load $q$ must settle a straight beam by a constant $q/(k B)$, which tests equation 9.
  - {calc: q = 4*P/(2*pi*r), note: the forces spread evenly}
  - {calc: w_q_copy = q/EI/(-4*alpha^4), note: equation 9 as the copy reads, unit: mm}
  - calc: w_q = q/EI/(4*alpha^4)
    unit: mm
    note: mean settlement
    expect:
      value: -0.8842 mm
      erratum: Equation 9 reads $w^{IV} - 4\alpha^4 w$, by which the beam would rise; the sign is plus.
  - text: |
      These further slips show by their dimensions or by algebra, and change no number above:

      - Equations 13 and 14: the term in $m''$ lacks a factor $1/r$.
      - Equations 27 to 31: the copy often has $T$ for $r$. The scaled quantities are $\theta r$,
        $q r^4/EI$, $m r^3/GC$, $M_F r^2/EI$, $M_T r^2/GC$ and $T r^3/GC$. The right sides of 27 and 31 are sound.
      - Table I: the scaled twist reads $\theta/r$ for $\theta r$.
      - Equation A8: the sum of the roots lacks its minus sign.

  - heading: Cross-check
  - text: |
      The plane frame solver does not apply, as the loads act across the plane of the ring. The solver
      for foundation beams integrates equations 1 to 3 directly. It warns that the soil pulls between
      the forces: the example has no self-weight, and the paper's soil acts both ways.
  - solve: foundation_beam
    as: f
    with:
      r: r
      closed: true
      EI: EI
      GC: GC
      k: k
      B: B
      loads: [{at: 0 m, P: P}, {at: pi*r/2, P: P}, {at: pi*r, P: P}, {at: 3*pi*r/2, P: P}]
      points: {A: 0 m, Q: pi*r/8}
  - {check: "abs(f.points.A.w/w_0 - 1) <= 0.01 %", note: The solver agrees on the deflection, utilisation: false}
  - {check: "abs(f.points.A.M_F/M_A - 1) <= 0.01 %", note: The solver agrees on the bending moment, utilisation: false}
  - {check: "abs(f.points.Q.M_T/M_T - 1) <= 0.01 %", note: The solver agrees on the twisting moment, utilisation: false}
