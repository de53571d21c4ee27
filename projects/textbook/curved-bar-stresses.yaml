format: 1
title: Stresses and strength of a sharply curved bar
description: >
  From *Solidi a semplice curvatura* (chapter XII). A rectangular bar as deep as its radius carries a
  force and a moment, in a material weaker in tension than in compression. The chapter prints no
  numbers, so the data are ours; an erratum's printed value is what the copy's formula gives for them.
units: [kN, mm, MPa]
project: {name: Textbook examples, number: Curved bars 2}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  r: {value: 100 mm, note: radius of the centroid}
  b: {value: 50 mm, note: width}
  h: {value: 100 mm, note: depth}
  N: {value: 20 kN, note: "axial force, positive in tension"}
  M: {value: 4 kN*m, note: "moment, positive when it increases the curvature"}
  E: {value: 100000 MPa, note: elastic modulus}
  f_t: {value: 45 MPa, note: allowable tension}
  f_c: {value: 100 MPa, note: allowable compression}
steps:
  - heading: Method
  - figure: figures/curved-bar-rectangle.svg
    caption: A piece of the bar under positive $N$ and $M$, and its section.
  - text: |
      Sections stay plane and keep their shape. Between two of them the axis stretches by
      $\varepsilon_0$ and the angle grows by the fraction $\omega$. A fibre at $v$ outwards from the
      centroid has a length proportional to $r + v$, so its stress is

      $$\sigma = E\left[\varepsilon_0 + (\omega - \varepsilon_0)\frac{v}{r + v}\right].$$

      With $K A = -\int v/(r + v)\,dA$, the stresses add up to
      $N = E A\,[\varepsilon_0 - K(\omega - \varepsilon_0)]$ and $M = E A K r\,(\omega - \varepsilon_0)$.
      These two equations give $\varepsilon_0$ and $\omega$.

  - heading: Section and strains
  - {calc: A = b*h, note: area}
  - {calc: I = b*h^3/12, note: second moment of area}
  - {calc: K = r/h*ln((2*r + h)/(2*r - h)) - 1, note: curvature factor of a rectangle, digits: 6}
  - {calc: epsilon_0 = (N + M/r)/(E*A), note: "strain of the axis, which the moment also stretches", ref: equation 215}
  - {calc: omega = epsilon_0 + M/(E*A*K*r), note: relative growth of the angle, ref: equation 216}

  - heading: The stress hyperbola
  - {calc: "sigma(v) = (N + M/r*(1 + v/(K*(r + v))))/A", ref: equation 218}
  - {calc: "N_sum = integral(b*sigma(v), v, -h/2, h/2)", note: resultant of the stresses}
  - {calc: "M_sum = integral(b*v*sigma(v), v, -h/2, h/2)", note: their moment, unit: kN*m}
  - {check: N_sum = N and M_sum = M, utilisation: false, note: The stresses balance the loads}
  - text: |
      The law can be written $(\sigma_\infty - \sigma)(r + v) = M/(K A)$: a rectangular hyperbola, with
      one asymptote through the centre of curvature and the other at $\sigma_\infty = E\omega$.
  - calc: sigma_inf_copy = (N + M/r - M/(K*r))/A
    symbol: \sigma_{\infty,\mathrm{copy}}
    note: the copy's second form, with the radius restored to its last term
  - calc: sigma_inf = (N + M/r + M/(K*r))/A
    symbol: \sigma_\infty
    note: the asymptote
    ref: equation 220
    expect:
      value: -69.13 MPa
      erratum: The copy's second form ends in $-M/K$, which is not a force. Its first form has the right term, $+M/(K r)$.
  - {calc: "v_j = linspace(-h/2, h/2, 41)", note: levels across the depth}
  - plot:
      x: v_j
      y:
        - {value: sigma(v_j), symbol: sigma, label: N and M}
        - {value: (N - M/r*(1 + v_j/(K*(r + v_j))))/A, symbol: sigma, label: moment reversed}
        - {value: N/A + M*v_j/I, symbol: sigma, label: straight beam}
    caption: Stress across the depth, with the inner fibre on the left. Hyperbolas with the same $N$ cross at $v_*$.

  - heading: Neutral axis
  - calc: v_star = -r*K/(K + 1)
    symbol: v_*
    note: the fibre that $M$ does not stress, and so the neutral axis in pure bending. The copy has a minus sign in place of the product.
    ref: equation 223
  - {calc: delta = M/N, note: eccentricity of the force, unit: mm}
  - {calc: v_0_copy = (r + delta)/(1 + delta/r - (K + 1)/K), note: equation 226 as the copy reads}
  - calc: v_0 = -(r + delta)/(1 + delta/r*(K + 1)/K)
    note: neutral axis, from $\sigma = 0$
    expect:
      value: -36.85 mm
      erratum: Equation 226 has lost its leading minus, as has 224, and has a minus in place of the product in its denominator.
  - {calc: rho_star = r*sqrt(K)/(K + 1), symbol: \rho_*, note: takes the place of the radius of gyration, ref: equation 229}
  - check: (v_0 - v_star)*(v_star - delta) = rho_star^2
    utilisation: false
    note: Force and neutral axis lie on opposite sides of $v_*$, and can change places
    ref: equation 228

  - heading: Strength and change of curvature
  - text: |
      The hyperbola has no peak, so the extremes are at the two faces, and each is held against the
      limit for its sign (equation 231). The curvature $d\varphi/ds$ changes by
      $(\omega - \varepsilon_0)/r$, which does not depend on $N$ (equation 234).
  - use: curved_bar_strength
    as: bar
    with: {A: A, K: K, r: r, e_inner: h/2, e_outer: h/2, N: N, M: M, E: E, f_t: f_t, f_c: f_c}
  - {calc: kappa_straight = M/(E*I), note: "change of curvature of a straight beam, the limit as $K A r^2$ tends to $I$"}

  - heading: Cross-check
  - text: The plane frame solver does not apply to a single section, so the cross-check is the solver for curved bars.
  - {solve: curved_bar, as: s, with: {section: {shape: rectangle, b: b, h: h}, r: r, N: N, M: M, E: E}}
  - {check: "abs(s.sigma_inner/bar.sigma_inner - 1) <= 0.01 %", note: The solver agrees at the inner fibre, utilisation: false}
  - {check: "abs(s.sigma_outer/bar.sigma_outer - 1) <= 0.01 %", note: The solver agrees at the outer fibre, utilisation: false}
  - {check: "abs(s.v_0/v_0 - 1) <= 0.01 %", note: The solver agrees on the neutral axis, utilisation: false}
  - {check: "abs(s.Delta_kappa/bar.Delta_kappa - 1) <= 0.01 %", note: The solver agrees on the change of curvature, utilisation: false}
