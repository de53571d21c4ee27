format: 1
title: Buckling coefficients of parabolic arches
description: >
  Table 9-1 of *Travi ad asse curvilineo: anelli ed archi* (chapter IX).
  The coefficients do not depend on the span and the section, which are chosen here.
project: {name: Textbook examples, number: "IX, table 9-1"}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  l: {value: 40 m, note: span}
  E: {value: 30000 MPa, note: elastic modulus}
  I: {value: 0.04 m^4, note: second moment of area}
  q_0: {value: 100 kN/m, note: reference load of the frame analysis}
steps:
  - heading: Method
  - figure: figures/stability-table-9-1.svg
    caption: The four arches of the table.
  - text: |
      The table, which the source takes from Timoshenko, gives the critical load of a parabolic
      arch of constant section as $q = \gamma EI/l^3$. Each of its 30 values is held here against
      the least eigenvalue of the frame solver, for an axis that keeps its length and a load that
      stays vertical. The load is uniform along the span, for which the parabola is the funicular;
      the source's wording could also mean along the axis.

      With a crown hinge the mode of a low arch is symmetric. That of a high one is antisymmetric,
      has no moment at the crown, and so gives the same load as without the hinge.

  - heading: Eigenvalues
  - use: parts/parabolic-arch-eigenvalues.yaml
    as: r1
    with: {l: l, f: 0.1*l, E: E, I: I, q_0: q_0}
    show: results
    note: $f/l = 0.1$
  - use: parts/parabolic-arch-eigenvalues.yaml
    as: r2
    with: {l: l, f: 0.2*l, E: E, I: I, q_0: q_0}
    show: results
    note: $f/l = 0.2$
  - use: parts/parabolic-arch-eigenvalues.yaml
    as: r3
    with: {l: l, f: 0.3*l, E: E, I: I, q_0: q_0}
    show: results
    note: $f/l = 0.3$
  - use: parts/parabolic-arch-eigenvalues.yaml
    as: r4
    with: {l: l, f: 0.4*l, E: E, I: I, q_0: q_0}
    show: results
    note: $f/l = 0.4$
  - use: parts/parabolic-arch-eigenvalues.yaml
    as: r5
    with: {l: l, f: 0.5*l, E: E, I: I, q_0: q_0}
    show: results
    note: $f/l = 0.5$
  - use: parts/parabolic-arch-eigenvalues.yaml
    as: r6
    with: {l: l, f: 0.6*l, E: E, I: I, q_0: q_0}
    show: results
    note: $f/l = 0.6$
  - use: parts/parabolic-arch-eigenvalues.yaml
    as: r7
    with: {l: l, f: 0.8*l, E: E, I: I, q_0: q_0}
    show: results
    note: $f/l = 0.8$
  - use: parts/parabolic-arch-eigenvalues.yaml
    as: r8
    with: {l: l, f: 1.0*l, E: E, I: I, q_0: q_0}
    show: results
    note: $f/l = 1.0$

  - heading: The printed cells
  - {calc: "rho = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1.0]", note: rise ratios $f/l$}
  - calc: gamma_0 = [r1.gamma_0, r2.gamma_0, r3.gamma_0, r4.gamma_0, r5.gamma_0, r6.gamma_0, r7.gamma_0, r8.gamma_0]
    note: fixed
    expect:
      - {value: 60.7, tolerance: 1 %, note: "$f/l = 0.1$; the table is approximate."}
      - {value: 101, tolerance: 3 %, note: "$f/l = 0.2$; the table is approximate."}
      - {value: 115, tolerance: 5 %, note: "$f/l = 0.3$; the table is approximate."}
      - {value: 111, tolerance: 6 %, note: "$f/l = 0.4$; the table is approximate."}
      - {value: 97.4, tolerance: 9 %, note: "$f/l = 0.5$; the table is approximate."}
      - {value: 83.8, tolerance: 9 %, note: "$f/l = 0.6$; the table is approximate."}
      - {value: 59.1, tolerance: 10 %, note: "$f/l = 0.8$; the table is approximate."}
      - {value: 43.7, tolerance: 7 %, note: "$f/l = 1.0$; the table is approximate."}
  - calc: gamma_1 = [r1.gamma_1, r2.gamma_1, r3.gamma_1, r4.gamma_1, r5.gamma_1, r6.gamma_1, r7.gamma_1, r8.gamma_1]
    note: one hinge
  - calc: gamma_1_a = [r1.gamma_1, r2.gamma_1, r6.gamma_1, r7.gamma_1, r8.gamma_1]
    note: one hinge at $f/l$ = 0.1, 0.2, 0.6, 0.8 and 1.0; the table is blank at 0.3 and 0.5
    expect:
      - {value: 33.8, tolerance: 1 %, note: "$f/l = 0.1$; the table is approximate."}
      - {value: 59, tolerance: 5 %, note: "$f/l = 0.2$; the table is approximate."}
      - {value: 80, tolerance: 5 %, note: "$f/l = 0.6$; the table is approximate."}
      - {value: 59.1, tolerance: 10 %, note: "$f/l = 0.8$; the table is approximate."}
      - {value: 43.7, tolerance: 7 %, note: "$f/l = 1.0$; the table is approximate."}
  - calc: gamma_1_b = r4.gamma_1
    note: one hinge at $f/l = 0.4$
    expect:
      value: 96
      erratum: The only cell well above the eigenvalue, and so on the unsafe side. The cause is not known.
  - calc: gamma_2 = [r1.gamma_2, r2.gamma_2, r3.gamma_2, r4.gamma_2, r5.gamma_2, r6.gamma_2, r7.gamma_2, r8.gamma_2]
    note: two hinges
    expect:
      - {value: 28.5, tolerance: 3 %, note: "$f/l = 0.1$; the table is approximate."}
      - {value: 45.4, tolerance: 2 %, note: "$f/l = 0.2$; the table is approximate."}
      - {value: 46.5, tolerance: 7 %, note: "$f/l = 0.3$; the table is approximate."}
      - {value: 43.9, tolerance: 3 %, note: "$f/l = 0.4$; the table is approximate."}
      - {value: 38.4, tolerance: 1 %, note: "$f/l = 0.5$; the table is approximate."}
      - {value: 30.5, tolerance: 4 %, note: "$f/l = 0.6$; the table is approximate."}
      - {value: 20.0, tolerance: 9 %, note: "$f/l = 0.8$; the table is approximate."}
      - {value: 14.1, tolerance: 9 %, note: "$f/l = 1.0$; the table is approximate."}
  - calc: gamma_3 = [r1.gamma_3, r2.gamma_3, r3.gamma_3, r4.gamma_3, r5.gamma_3, r6.gamma_3, r7.gamma_3, r8.gamma_3]
    note: three hinges
    expect:
      - {value: 22.5, tolerance: 2 %, note: "$f/l = 0.1$; the table is approximate."}
      - {value: 39.6, tolerance: 2 %, note: "$f/l = 0.2$; the table is approximate."}
      - {value: 46.5, tolerance: 7 %, note: "$f/l = 0.3$; the table is approximate."}
      - {value: 43.9, tolerance: 3 %, note: "$f/l = 0.4$; the table is approximate."}
      - {value: 38.4, tolerance: 1 %, note: "$f/l = 0.5$; the table is approximate."}
      - {value: 30.5, tolerance: 4 %, note: "$f/l = 0.6$; the table is approximate."}
      - {value: 20.0, tolerance: 9 %, note: "$f/l = 0.8$; the table is approximate."}
      - {value: 14.1, tolerance: 9 %, note: "$f/l = 1.0$; the table is approximate."}

  - heading: Comparison
  - text: The printed values are repeated here only to be shown beside the computed ones.
  - {calc: "t_0 = [60.7, 101, 115, 111, 97.4, 83.8, 59.1, 43.7]", note: "printed, fixed"}
  - {calc: "t_1 = [33.8, 59, 96, 80, 59.1, 43.7]", note: "printed, one hinge"}
  - {calc: "t_2 = [28.5, 45.4, 46.5, 43.9, 38.4, 30.5, 20.0, 14.1]", note: "printed, two hinges"}
  - {calc: "t_3 = [22.5, 39.6, 46.5, 43.9, 38.4, 30.5, 20.0, 14.1]", note: "printed, three hinges"}
  - {calc: "rho_1 = [0.1, 0.2, 0.4, 0.6, 0.8, 1.0]", note: rise ratios printed for one hinge}
  - table:
      - {value: rho, symbol: f/l}
      - {value: gamma_0, label: fixed}
      - {value: t_0, label: printed}
      - {value: gamma_1, label: one hinge}
      - {value: gamma_2, label: two hinges}
      - {value: t_2, label: printed}
      - {value: gamma_3, label: three hinges}
      - {value: t_3, label: printed}
    caption: The coefficient $\gamma$ by the frame solver, and as printed
  - table:
      - {value: rho_1, symbol: f/l}
      - {value: "interp(rho_1, rho, gamma_1)", symbol: gamma_1, label: one hinge}
      - {value: t_1, label: printed}
    caption: The same for the six cells printed for one hinge
  - plot:
      x: {value: rho, symbol: f/l}
      y:
        - {value: gamma_0, label: fixed}
        - {value: t_0, style: points, label: "fixed, printed"}
        - {value: gamma_1, label: one hinge}
        - {value: t_1, x: rho_1, style: points, label: "one hinge, printed"}
    caption: "Fixed springings: the frame solver as lines, the table as points"
  - plot:
      x: {value: rho, symbol: f/l}
      y:
        - {value: gamma_2, label: two hinges}
        - {value: t_2, style: points, label: "two hinges, printed"}
        - {value: gamma_3, label: three hinges}
        - {value: t_3, style: points, label: "three hinges, printed"}
    caption: "Hinged springings: the frame solver as lines, the table as points"
  - check: max(abs(gamma_0/t_0 - 1), abs(gamma_2/t_2 - 1), abs(gamma_3/t_3 - 1)) <= 10 %
    utilisation: false
    note: The table follows the frame solver, with none, two or three hinges
