format: 1
title: Curved beam on elastic soil, twisted at one end
description: >
  Example 3 of E. Cosenza, *Trave ad asse curvo su suolo alla Winkler*.
  The three beams of example 2 are twisted at one end, to show what curvature does to torsion. The paper gives only diagrams, so there is no printed number to compare.
project: {name: Textbook examples, number: Beam on soil 3}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  L: {value: 10 m, note: length of the axis}
  r_1: {value: 10 m, note: smaller radius}
  r_2: {value: 20 m, note: larger radius}
  B: {value: 1.8 m, note: "width of the base, inferred"}
  k: {value: 20000 kN/m^3, note: "modulus of subgrade reaction, chosen"}
  EI: {value: 2.2853e6 kN*m^2, note: "bending rigidity, inferred"}
  GC: {value: 2.5776e5 kN*m^2, note: "torsional rigidity, inferred"}
  theta_0: {value: 0.001 rad, note: "twist imposed at the end, chosen"}
steps:
  - heading: Method
  - figure: figures/soil-example-3.svg
    caption: The three beams from above, twisted at $A$, and their section.
  - text: |
      The dimensions were in figures that the copy lacks. The section is that of example 1: its three
      parameters, with a radius of 20 m and a soil of our choice, give the rigidities and the width,
      rounded to 1.8 m. Example 1 also states the equations and the signs.

      The deflection is a sum of six free solutions. At $A$ the twist is imposed, and we leave the end
      free to sink and to slope, so shear and bending moment vanish. The far end is free.

  - heading: The beam of smaller radius
  - {calc: "alpha = root(k*B/(4*EI), 4)", note: decay rate of the straight beam in bending}
  - {calc: beta = sqrt(k*B^3/(12*GC)), note: and in torsion}
  - {calc: y = 1/(alpha*r_1)^2, note: curvature parameter}
  - {calc: rho_T = EI/GC}
  - {calc: rho_K = beta^2/alpha^2}
  - {use: parts/soil-solutions.yaml, as: b, with: {y: y, rho_T: rho_T, rho_K: rho_K}}
  - {calc: phi_L = L/r_1, note: angle of the arc}
  - {calc: t = theta_0*r_1, note: "the twist, scaled to a length", unit: mm}
  - solve: equations
    as: e
    with:
      unknowns: {C_1: 1 mm, C_2: 1 mm, C_3: 1 mm, C_4: 1 mm, C_5: 1 mm, C_6: 1 mm}
      equations:
        - "sum(b.F_F(0)*[C_1, C_2, C_3, C_4, C_5, C_6]) = 0"
        - "sum(b.F_theta(0)*[C_1, C_2, C_3, C_4, C_5, C_6]) = t"
        - "sum(b.F_V(0)*[C_1, C_2, C_3, C_4, C_5, C_6]) = 0"
        - "sum(b.F_F(phi_L)*[C_1, C_2, C_3, C_4, C_5, C_6]) = 0"
        - "sum(b.F_T(phi_L)*[C_1, C_2, C_3, C_4, C_5, C_6]) = 0"
        - "sum(b.F_V(phi_L)*[C_1, C_2, C_3, C_4, C_5, C_6]) = 0"
  - {calc: "C = [e.C_1, e.C_2, e.C_3, e.C_4, e.C_5, e.C_6]", note: the constants}
  - {calc: "w_1 = sum(C*b.X(1, 0))", note: first derivative of the deflection by $\varphi$ at $A$, unit: mm}
  - {calc: "w_3 = sum(C*b.X(3, 0))", note: third derivative, unit: mm}
  - {calc: "w_5 = sum(C*b.X(5, 0))", note: fifth derivative, unit: mm}
  - calc: M_A = GC/r_1^2*((4*rho_T + b.z)*w_1 + y^2*rho_T*((2 + rho_T)*w_3 + w_5))/b.z
    note: torque that holds the twist, which is $-M_T$ at $A$
    digits: 5

  - heading: The straight beam
  - calc: M_straight = GC*beta*theta_0*tanh(beta*L)
    note: the same torque, from the two solutions of equation 12
    digits: 5

  - heading: Cross-check, and the other radii
  - text: |
      The plane frame solver does not apply, as the beam is loaded across its plane. The solver for
      foundation beams integrates the equations directly. It warns that the soil pulls in places: the
      example has no self-weight, and the paper's soil acts both ways.
  - {heading: Smaller radius, level: 2}
  - solve: foundation_beam
    as: f1
    with: {r: r_1, length: L, EI: EI, GC: GC, k: k, B: B, supports: [{at: 0 m, theta: theta_0}], points: {A: 0 m}}
  - {heading: Larger radius, level: 2}
  - solve: foundation_beam
    as: f2
    with: {r: r_2, length: L, EI: EI, GC: GC, k: k, B: B, supports: [{at: 0 m, theta: theta_0}], points: {A: 0 m}, diagrams: [theta]}
  - {heading: Straight, level: 2}
  - solve: foundation_beam
    as: f3
    with: {length: L, EI: EI, GC: GC, k: k, B: B, supports: [{at: 0 m, theta: theta_0}], points: {A: 0 m}, diagrams: [theta]}

  - heading: Comparison
  - {check: "abs(-f1.points.A.M_T/M_A - 1) <= 0.01 %", note: The solver agrees for the smaller radius, utilisation: false}
  - {check: "abs(-f3.points.A.M_T/M_straight - 1) <= 0.01 %", note: The solver agrees for the straight beam, utilisation: false}
  - {calc: "M_A_all = -[f1.points.A.M_T, f2.points.A.M_T, f3.points.A.M_T]", note: torque of each beam, digits: 5}
  - {calc: "w_A_all = [f1.points.A.w, f2.points.A.w, f3.points.A.w]", note: deflection of each beam, digits: 5}
  - table:
      - {value: M_A_all, label: torque, digits: 5}
      - {value: w_A_all, label: deflection}
    labels: [smaller radius, larger radius, straight]
    caption: The effect of curvature
  - text: A tighter curve needs more torque for the same twist, and deflects where the straight beam only turns.
