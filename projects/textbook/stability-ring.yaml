format: 1
title: Buckling of a ring under external pressure
description: >
  Sections 2 and 5 of *Travi ad asse curvilineo: anelli ed archi* (chapter IX).
  The source gives formulas only; the dimensions and the material are chosen here.
project: {name: Textbook examples, number: "IX, §§ 2 and 5"}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  r: {value: 0.8 m, note: radius of the axis}
  b: {value: 60 mm, note: width of the section}
  t: {value: 20 mm, note: radial thickness}
  E: {value: 210000 MPa, note: elastic modulus}
  sigma_p: {value: 190 MPa, note: limit of proportionality}
  u_0: {value: 1 mm, note: "amplitude of the mode, which is arbitrary"}
  q_0: {value: 1 kN/m, note: reference load of the frame analysis}
steps:
  - heading: By equilibrium of the buckled ring
  - figure: figures/stability-ring.svg
    caption: The ring and, dashed, its mode.
  - text: |
      The pressure $q$ is positive inwards here; the source counts it outwards, and so finds a
      negative critical value. It stays normal to the axis, and compresses the ring by $qr$.
      A thin circular bar whose axis moves outwards by $u$ at the angle $\alpha$ obeys

      $$\frac{d^2u}{d\alpha^2} + u = -\frac{M r^2}{EI}.$$

      On the buckled ring the compression has the lever arm $u$, so that $M = q r u$ and

      $$\frac{d^2u}{d\alpha^2} + k^2 u = 0, \qquad k^2 = 1 + \frac{q r^3}{EI}.$$

      The solution $u = u_0 \cos k\alpha$ closes on itself if $k$ is a whole number. With $k = 1$
      the ring only moves sideways, so the first mode is the oval, $k = 2$, and $q r^3/EI = 3$.
  - {calc: A = b*t, note: area}
  - {calc: I = b*t^3/12, note: second moment of area}
  - {use: ring_buckling, as: ring, with: {r: r, E: E, I: I, A: A, sigma_p: sigma_p}}
  - {calc: gamma = ring.q_cr*r^3/(E*I), note: coefficient of the critical load, ref: equation 2, expect: 3.000}
  - text: >
      Above the limit of proportionality the tangent modulus takes the place of $E$. It depends on
      the critical stress, which is then found by trial.
  - {calc: M_0 = 3*E*I*u_0/r^2, note: "greatest moment of the mode, from its curvature"}
  - {calc: M_q = ring.q_cr*r*u_0, note: "the same, from the load"}
  - calc: F_copy = ring.q_cr*u_0
    note: "Erratum: the copy gives this for $M_0$. It has lost the factor $r$, and is a force."

  - heading: By energy
  - text: |
      Take the oval $u = -u_0 \cos 2\alpha$. As the axis keeps its length, $dv/d\alpha + u = 0$,
      and the tangential displacement is $v = \tfrac12 u_0 \sin 2\alpha$. Three terms of the second
      order enter the energy; each integral below is for $u_0 = 1$, and divided by $\pi$.
  - {calc: u(alpha) = -cos(2*alpha), note: radial displacement}
  - {calc: v(alpha) = sin(2*alpha)/2, note: tangential displacement}
  - {calc: phi(alpha) = 2*sin(2*alpha) - v(alpha), note: "rotation times $r$, which is $u' - v$"}
  - calc: c_W = integral((3*u(alpha))^2/2, alpha, 0, 2*pi)/pi
    note: bending stores $c_W \pi EI u_0^2/r^3$, since $u'' + u = -3u$
    ref: equation i
    expect: 4.500
  - calc: c_N = integral(phi(alpha)^2/2, alpha, 0, 2*pi)/pi
    note: the compression releases $c_N \pi q u_0^2$ as the elements turn
    ref: equation g
    expect: 1.125
  - calc: c_q = -integral(v(alpha)*phi(alpha)/2, alpha, 0, 2*pi)/pi
    note: the pressure turns with them, and releases $-c_q \pi q u_0^2$
    ref: equation h
    expect: -0.375
  - calc: gamma_W = c_W/(c_N - c_q)
    note: the ring buckles when as much is released as stored
    expect: 3.000

  - heading: By the frame solver
  - solve: frame
    as: fr
    with:
      nodes: {A: [0 m, -r]}
      members:
        ring: {from: A, to: A, shape: circle, through: [0 m, r], E: E, I: I, A: A}
      supports: {A: fixed}
      loads: [{member: ring, qn: -q_0, follower: true}]
      analysis: buckling
      diagrams: [mode]
      tables: []
    note: The support only stops rigid motion, as the pressure balances itself.
  - {calc: q_frame = fr.critical_factor*q_0, note: critical load}
  - check: abs(q_frame/ring.q_cr - 1) <= 0.01 %
    utilisation: false
    note: The frame solver confirms the critical load
