format: 1
title: Drop of thrust by shortening and temperature
description: >
  Section 7 of *Travi ad asse curvilineo: anelli ed archi* (chapter IX).
  The source gives formulas only; the dimensions and the material are chosen here.
project: {name: Textbook examples, number: "IX, § 7"}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  l: {value: 40 m, note: span}
  f: {value: 8 m, note: rise of the parabolic axis}
  q: {value: 100 kN/m, note: "load, uniform along the span"}
  E: {value: 30000 MPa, note: elastic modulus}
  A: {value: 0.8 m^2, note: area at the crown}
  I: {value: 0.04 m^4, note: second moment of area at the crown}
  alpha: {value: 1e-5 1/K, note: coefficient of thermal expansion}
  DeltaT: {value: -15 K, note: uniform rise of temperature}
steps:
  - heading: Method
  - figure: figures/stability-thrust-drop.svg
    caption: The two-hinged arch. The drop of thrust acts as a pull on the springings.
  - text: |
      The axis is the funicular of the load, so an arch that kept its length would carry it by the
      thrust $H$ without bending. But the compression $H/\cos\varphi$, where $\varphi$ is the slope,
      shortens each element, and so does cooling. If one springing could slide, the span would lose

      $$\delta = \frac{H}{E}\int\frac{ds}{A} - \alpha\,l\,\Delta T.$$

      A change of thrust $\Delta H$ restores the span by bending the arch. It is negative, and it
      alone causes moments; these are positive when they stretch the intrados.

      Here area and second moment grow from the crown as $1/\cos\varphi$. Then $ds/A$ and $ds/I$
      become $dz/A$ and $dz/I$ with the crown's values.
  - {calc: h(z) = 4*f*z*(l - z)/l^2, note: height of the axis}
  - {calc: H = q*l^2/(8*f), note: thrust of the funicular}
  - {calc: delta = H*l/(E*A) - alpha*l*DeltaT, note: loss of span}

  - heading: Two hinges
  - text: >
      The force $\Delta H$ acts along the chord, with the lever arm $h$. The flexibility is the second
      moment of the *elastic weights* $ds/EI$ about the chord, which the source writes $h_x \Sigma w'$.
  - {calc: "c_2 = integral(h(z)^2, z, 0 m, l)/(E*I)", unit: mm/kN, note: flexibility}
  - {calc: DeltaH_2 = -delta/c_2, note: change of thrust, ref: equation 13}
  - {calc: M_C_2 = -DeltaH_2*f, note: moment at the crown}
  - solve: frame
    as: hinged
    with:
      nodes: {A: [0 m, 0 m], B: [l, 0 m]}
      members:
        AB: {from: A, to: B, shape: parabola, through: [l/2, f], E: E, I: I, A: A, law: secant}
      supports: {A: pinned, B: pinned}
      loads:
        - {member: AB, qy: -q, per: projection}
        - {member: AB, alpha: alpha, dT: DeltaT}
      diagrams: [M]
      tables: []
  - {calc: DeltaH_2_frame = hinged.reactions.A.Fx - H, note: change of thrust}
  - check: abs(DeltaH_2/DeltaH_2_frame - 1) <= 0.2 %
    utilisation: false
    note: The frame solver confirms equation 13, which omits the strain that $\Delta H$ itself causes in the axis

  - heading: Fixed ends
  - text: >
      The ends must not turn, so $\Delta H$ acts through the centroid of the elastic weights. The
      flexibility is their second moment about that line, which the source writes $\rho_v^2 \Sigma w$.
  - {calc: "h_O = integral(h(z), z, 0 m, l)/l", note: height of the elastic centroid}
  - {calc: "c_0 = integral((h(z) - h_O)^2, z, 0 m, l)/(E*I)", unit: mm/kN, note: flexibility}
  - {calc: DeltaH_0 = -delta/c_0, note: change of thrust, ref: equation 14}
  - {calc: M_C_0 = -DeltaH_0*(f - h_O), note: moment at the crown}
  - {calc: M_A_0 = DeltaH_0*h_O, note: moment at the springings}
  - solve: frame
    as: fixed
    with:
      nodes: {A: [0 m, 0 m], B: [l, 0 m]}
      members:
        AB: {from: A, to: B, shape: parabola, through: [l/2, f], E: E, I: I, A: A, law: secant}
      supports: {A: fixed, B: fixed}
      loads:
        - {member: AB, qy: -q, per: projection}
        - {member: AB, alpha: alpha, dT: DeltaT}
      diagrams: [M]
      tables: []
  - {calc: DeltaH_0_frame = fixed.reactions.A.Fx - H, note: change of thrust}
  - check: abs(DeltaH_0/DeltaH_0_frame - 1) <= 1 %
    utilisation: false
    note: The frame solver confirms equation 14, with the same omission
  - text: >
      Fixing the ends makes the drop six times as large. In both arches it grows with $I$ and
      with $1/f^2$, which is why a flat, stiff arch suffers most from shortening and cooling.

  - heading: The same by segments
  - text: >
      For any other axis or section the integrals become sums. Here half the arch is cut into ten
      segments of equal width. The modules count the drop as positive.
  - {calc: "z = linspace(l/40, 19*l/40, 10)", note: middles of the segments}
  - {calc: y = 4*f*z*(l - z)/l^2, note: their heights}
  - {calc: s = sqrt(1 + (4*f*(l - 2*z)/l^2)^2), note: $1/\cos\varphi$}
  - use: thrust_drop_hinged
    as: two
    with: {l: l, f: f, H_0: H, ds: s*l/20, y: y, E: E, A: A*s, I: I*s, alpha: alpha, dT: DeltaT}
    show: results
  - check: abs(-two.DeltaH/DeltaH_2 - 1) <= 0.01 %
    utilisation: false
    note: The sums confirm the integrals, with two hinges
  - use: thrust_drop_fixed
    as: fix
    with: {l: l, f: f, H_0: H, ds: s*l/20, y: y, E: E, A: A*s, I: I*s, alpha: alpha, dT: DeltaT}
    show: results
  - check: abs(-fix.DeltaH/DeltaH_0 - 1) <= 2 %
    utilisation: false
    note: The sums confirm the integrals, with fixed ends
