format: 1
title: Virtual modular ratio of a reinforced column
description: >
  From *Note e complementi della Memoria «Ponti in cemento armato»*, Tecnica Italiana, 1960, section 1c.
  A column is loaded at maturity and for ever. Creep moves the load from the concrete to the bars.
  The table needs ratios only; the modulus and the stress of the cross-check are chosen here.
units: technical
project: {name: Textbook examples, number: Section 1c}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  n: {value: 15, note: elastic modular ratio}
  rho: {value: [0.005, 0.01, 0.02, 0.03, 0.04, 0.05], note: area of steel over area of concrete}
  alpha_2: {value: 2, note: "final creep coefficient, first row"}
  alpha_3: {value: 3, note: "final creep coefficient, second row"}
  beta: {value: 1 1/year, note: rate of ageing}
  E: {value: 1.4e5 kgf/cm^2, note: "modulus of the concrete, chosen"}
  sigma_0: {value: 50 kgf/cm^2, note: "load over the area of concrete, chosen"}
steps:
  - heading: Method
  - figure: figures/creep-column.svg
    caption: The column and its section.
  - text: |
      Under Whitney's law the creep coefficient of a load applied at maturity grows as
      $\varphi = \alpha\,(1 - e^{-\beta t})$, and the concrete obeys $E\,d\varepsilon = d\sigma + \sigma\,d\varphi$.
      Let the concrete carry $X$ of the load $F$, and let $\omega = n\rho$ be the stiffness of the bars
      over its own. Both shorten alike, so $dX + X\,d\varphi = -dX/\omega$. Starting from the elastic share,
      $$X = \frac{F}{1 + \omega}\,\exp\left(-\frac{\varphi\,\omega}{1 + \omega}\right).$$
      The *virtual modular ratio* $n^*$ is the one that gives this share in the elastic formula
      $X = F/(1 + n^*\rho)$. In the end $\varphi = \alpha$.

  - heading: The table
  - {calc: omega = n*rho, note: stiffness of the bars over that of the concrete}
  - calc: n_2 = n*((1 + omega)*exp(alpha_2*omega/(1 + omega)) - 1)/omega
    symbol: n^*_2
    digits: 5
    note: first row
    expect:
      - {value: 47.190, tolerance: 0.01 %, note: Only the last digit is off.}
      - 49.277
      - 53.123
      - 56.577
      - 59.680
      - 62.475
  - calc: n_3 = n*((1 + omega)*exp(alpha_3*omega/(1 + omega)) - 1)/omega
    symbol: n^*_3
    digits: 5
    note: second row
    expect: [65.056, 70.074, 79.891, 89.295, 98.209, 106.604]
  - table: [rho, omega, {value: n_2, digits: 5}, {value: n_3, digits: 5}]
    caption: The final virtual modular ratio, for $\alpha = 2$ and $\alpha = 3$

  - heading: The sign of the exponent
  - text: >
      In equations 7 and 7a the copy has a negative exponent. The table was not computed that way:
      here is its cell for $\rho = 0.01$ and $\alpha = 3$ by the formula as printed.
  - calc: omega_1 = item(omega, 2)
  - calc: n_copy = n*((1 + omega_1)*exp(-alpha_3*omega_1/(1 + omega_1)) - 1)/omega_1
    expect:
      value: 70.074
      erratum: The table is right and equation 7a is wrong. Its exponent must be positive, as $n^*$ grows when $X$ falls.

  - heading: The same cell by the module and by the hereditary integral
  - use: creep_modulus
    as: m
    with: {E: E, E_s: n*E, rho: "item(rho, 2)", alpha: alpha_3, beta: beta}
  - solve: creep
    as: c
    with: {E: E, alpha: alpha_3, beta: beta, t: [0 year], stress: [sigma_0], restraint: omega_1}
  - {calc: n_solver = n*E*c.final.strain/c.final.stress, note: stress of the bars over stress of the concrete}
  - check: abs(n_solver/item(n_3, 2) - 1) <= 0.01 %
    utilisation: false
    note: The solver agrees with the table
  - check: abs(n_solver/m.n_v - 1) <= 0.01 %
    utilisation: false
    note: The solver agrees with the module
