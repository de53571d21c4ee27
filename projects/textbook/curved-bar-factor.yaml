format: 1
title: Curvature factor of a rectangle and a circle
description: >
  From *Solidi a semplice curvatura* (chapter XII). The factor $K$ is found from its integral, from
  the chapter's two series and in closed form. The chapter prints no numbers, so the dimensions are ours.
units: [N, mm, MPa]
digits: 6
project: {name: Textbook examples, number: Curved bars 1}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  r: {value: 100 mm, note: radius of the centroid}
  b: {value: 50 mm, note: width of the rectangle}
  h: {value: 100 mm, note: depth of the rectangle}
  R: {value: 50 mm, note: radius of the circle}
steps:
  - heading: Method
  - figure: figures/curved-bar.svg
    caption: A piece of the bar, with its centre of curvature $O$, and the two sections.
  - text: |
      The fibres of a curved bar differ in length, in proportion to $r + v$, where $v$ runs outwards
      from the centroid. The shape of the section then enters the stresses through one plain number,

      $$K = -\frac{1}{A}\int \frac{v}{r + v}\,dA = \frac{1}{A r}\int \frac{v^2}{r + v}\,dA .$$

      The two forms are equal because $\int v\,dA = 0$, and the second shows that $K$ is positive.
      Expanding $1/(r + v)$ in powers of $v/r$ gives

      $$K = \frac{1}{A}\left(\frac{1}{r^2}\int v^2 dA - \frac{1}{r^3}\int v^3 dA + \frac{1}{r^4}\int v^4 dA - \dots\right).$$

      The first term is $I/(A r^2)$, and the odd powers vanish in a symmetric section. The plane frame
      solver does not apply to a single section, so the cross-check is the solver for curved bars.

  - heading: Rectangle
  - {calc: "K_R = -integral(b*v/(r + v), v, -h/2, h/2)/(b*h)", note: from the definition, ref: equation 210}
  - {calc: x = h/(2*r), note: half the depth over the radius}
  - {calc: K_R_exact = ln((1 + x)/(1 - x))/(2*x) - 1, note: the integral in closed form}
  - {calc: K_R_series = x^2/3 + x^4/5 + x^6/7, note: the three terms that the chapter gives}
  - {calc: t_R = x^8/(9*(1 - x^2)), note: "bound on the terms left out, as a geometric series", digits: 3}
  - check: 0 <= K_R - K_R_series <= t_R
    utilisation: false
    note: The rectangle's series falls short by no more than its tail
    digits: 3

  - heading: Circle
  - {calc: "K_C = -integral(2*sqrt(R^2 - v^2)*v/(r + v), v, -R, R)/(pi*R^2)", note: from the definition, ref: equation 210}
  - {calc: u = R/r, note: ratio of the radii}
  - {calc: K_C_exact = 2*(1 - sqrt(1 - u^2))/u^2 - 1, note: the integral in closed form}
  - {calc: K_C_series = u^2/4 + u^4/8 + 5*u^6/64 + 7*u^8/128, note: the four terms that the chapter gives}
  - {calc: t_C = 21*u^10/(512*(1 - u^2)), note: bound on the terms left out, digits: 3}
  - check: 0 <= K_C - K_C_series <= t_C
    utilisation: false
    note: The circle's series falls short by no more than its tail
    digits: 3

  - heading: How far the series serve
  - text: Both series err low, and more so as the inner fibre nears the centre. Here $s$ stands for $h/2r$ or $R/r$.
  - {calc: "k_R(s) = ln((1 + s)/(1 - s))/(2*s) - 1", note: rectangle}
  - {calc: "k_C(s) = 2*(1 - sqrt(1 - s^2))/s^2 - 1", note: circle}
  - "s = [0.1, 0.3, 0.5, 0.7, 0.9]"
  - table:
      - {value: s, digits: 2}
      - {value: k_R(s), symbol: K_R, label: rectangle}
      - {value: s^2/3 + s^4/5 + s^6/7, symbol: K_R_series, label: three terms}
      - {value: k_C(s), symbol: K_C, label: circle}
      - {value: s^2/4 + s^4/8 + 5*s^6/64 + 7*s^8/128, symbol: K_C_series, label: four terms}
    caption: The closed forms beside the series

  - heading: Any other shape
  - text: |
      With $z$ the width at the level $v$, draw the length $\eta = z v/(r + v)$ across the depth. The
      area of this diagram, with its sign, is $-K A$ (equation 230). The negative inner lobe is the larger.
  - {calc: "v_j = linspace(-R, R, 81)", digits: 3, note: levels across the circle}
  - plot:
      x: v_j
      y: [{value: 2*sqrt(R^2 - v_j^2)*v_j/(r + v_j), symbol: eta}]
    caption: The diagram of $\eta$ for the circle.

  - heading: Cross-check
  - {solve: curved_bar, as: rectangle, with: {section: {shape: rectangle, b: b, h: h}, r: r}}
  - {solve: curved_bar, as: circle, with: {section: {shape: circle, d: 2*R}, r: r}}
  - {check: "abs(rectangle.K/K_R - 1) <= 0.0001 %", note: The solver agrees for the rectangle, digits: 3, utilisation: false}
  - {check: "abs(circle.K/K_C - 1) <= 0.0001 %", note: The solver agrees for the circle, digits: 3, utilisation: false}
