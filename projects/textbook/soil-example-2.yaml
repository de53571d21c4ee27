format: 1
title: Curved beam on elastic soil under a force at one end
description: >
  Example 2 of E. Cosenza, *Trave ad asse curvo su suolo alla Winkler*.
  A free beam of fixed length is given two radii, and is then straight, to show what curvature does to bending.
project: {name: Textbook examples, number: Beam on soil 2}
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
  P: {value: 1000 kN, note: "force at the end, chosen"}
steps:
  - heading: Method
  - figure: figures/soil-example-2.svg
    caption: The three beams from above, with a downward force at $A$, and their section.
  - text: |
      The dimensions were in figures that the copy lacks. The section is that of example 1: its three
      parameters, with a radius of 20 m and a soil of our choice, give the rigidities and the width,
      rounded to 1.8 m. Example 1 also states the equations and the signs.

      That radius was inferred with the help of this example, so the printed correction below confirms
      the inference as much as the paper.

      The deflection is a sum of six free solutions. At the loaded end $A$ the shear balances the force
      and both moments vanish; at the far end all three vanish.

  - heading: The beam of smaller radius
  - {calc: "alpha = root(k*B/(4*EI), 4)", note: decay rate of the straight beam in bending}
  - {calc: beta = sqrt(k*B^3/(12*GC)), note: and in torsion}
  - {calc: y = 1/(alpha*r_1)^2, note: curvature parameter}
  - {calc: rho_T = EI/GC}
  - {calc: rho_K = beta^2/alpha^2}
  - {use: parts/soil-solutions.yaml, as: b, with: {y: y, rho_T: rho_T, rho_K: rho_K}}
  - {calc: phi_L = L/r_1, note: angle of the arc}
  - {calc: epsilon_3 = b.epsilon_3, unit: "%", note: "the waves shorten, so the beam bends more", expect: 21.4 %}
  - {calc: t = P*r_1^3/GC, note: "the force, scaled as the shear", unit: m}
  - solve: equations
    as: e
    with:
      unknowns: {C_1: 1 mm, C_2: 1 mm, C_3: 1 mm, C_4: 1 mm, C_5: 1 mm, C_6: 1 mm}
      equations:
        - "sum(b.F_F(0)*[C_1, C_2, C_3, C_4, C_5, C_6]) = 0"
        - "sum(b.F_T(0)*[C_1, C_2, C_3, C_4, C_5, C_6]) = 0"
        - "sum(b.F_V(0)*[C_1, C_2, C_3, C_4, C_5, C_6]) = -t"
        - "sum(b.F_F(phi_L)*[C_1, C_2, C_3, C_4, C_5, C_6]) = 0"
        - "sum(b.F_T(phi_L)*[C_1, C_2, C_3, C_4, C_5, C_6]) = 0"
        - "sum(b.F_V(phi_L)*[C_1, C_2, C_3, C_4, C_5, C_6]) = 0"
  - {calc: "C = [e.C_1, e.C_2, e.C_3, e.C_4, e.C_5, e.C_6]", note: the constants}
  - {calc: w_A = e.C_1 + e.C_2 + e.C_3 + e.C_5, note: "deflection under the force, where the two sines vanish", unit: mm, digits: 5}

  - heading: The straight beam
  - {calc: u = alpha*L, note: length over the decay length}
  - calc: w_straight = 2*P*alpha/(k*B)*(sinh(u)*cosh(u) - sin(u)*cos(u))/(sinh(u)^2 - sin(u)^2)
    note: deflection under the force, from the four solutions of equation 11
    unit: mm
    digits: 5
  - {calc: w_rigid = 4*P/(k*B*L), note: the same for a rigid beam, unit: mm}

  - heading: Cross-check, and the other radii
  - text: |
      The plane frame solver does not apply, as the beam is loaded across its plane. The solver for
      foundation beams integrates the equations directly. It warns that the soil pulls in places: the
      example has no self-weight, and the paper's soil acts both ways.
  - {heading: Smaller radius, level: 2}
  - solve: foundation_beam
    as: f1
    with: {r: r_1, length: L, EI: EI, GC: GC, k: k, B: B, loads: [{at: 0 m, P: P}], points: {A: 0 m}}
  - {heading: Larger radius, level: 2}
  - solve: foundation_beam
    as: f2
    with: {r: r_2, length: L, EI: EI, GC: GC, k: k, B: B, loads: [{at: 0 m, P: P}], points: {A: 0 m}, diagrams: [w]}
  - {heading: Straight, level: 2}
  - solve: foundation_beam
    as: f3
    with: {length: L, EI: EI, GC: GC, k: k, B: B, loads: [{at: 0 m, P: P}], points: {A: 0 m}, diagrams: [w]}

  - heading: Comparison
  - {check: "abs(f1.points.A.w/w_A - 1) <= 0.01 %", note: The solver agrees for the smaller radius, utilisation: false}
  - {check: "abs(f3.points.A.w/w_straight - 1) <= 0.01 %", note: The solver agrees for the straight beam, utilisation: false}
  - {calc: "w_A_all = [f1.points.A.w, f2.points.A.w, f3.points.A.w]", note: deflection of each beam, digits: 5}
  - {calc: "M_F_all = [f1.M_F_min, f2.M_F_min, f3.M_F_min]", note: peak bending moment of each beam}
  - {calc: "M_T_all = max([f1.M_T_max, f2.M_T_max, f3.M_T_max], -[f1.M_T_min, f2.M_T_min, f3.M_T_min])", note: size of the peak twisting moment of each beam}
  - table:
      - {value: w_A_all, label: deflection, digits: 5}
      - {value: M_F_all, label: peak bending moment}
      - {value: M_T_all, label: size of the peak twisting moment}
    labels: [smaller radius, larger radius, straight]
    caption: The effect of curvature
  - text: |
      A tighter curve deflects more, and trades bending moment for twisting moment. In two places the
      copy says that the deflection grows with the radius; it grows with the curvature.
