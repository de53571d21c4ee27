format: 1
title: Growth of an imperfection by creep
description: >
  From *Note e complementi della Memoria «Ponti in cemento armato»*, Tecnica Italiana, 1960, section 5.
  A member built slightly out of line carries a quarter of its critical force for six months.
  The book gives the growth factor only; the strut on which the stresses are shown is chosen here.
units: [tf, m, kgf/cm^2]
project: {name: Textbook examples, number: Section 5}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  lambda_cr: {value: 4, note: critical force over sustained force}
  alpha: {value: 3, note: final creep coefficient}
  beta: {value: 1 1/year, note: rate of ageing}
  t: {value: 0.5 year, note: time under load}
  L: {value: 12 m, note: "length, chosen"}
  h: {value: 40 cm, note: "side of the square section, chosen"}
  w_0: {value: 2 cm, note: "initial bow, chosen"}
  E: {value: 3e5 kgf/cm^2, note: "elastic modulus, chosen"}
steps:
  - heading: Method
  - figure: figures/creep-imperfection.svg
    caption: The strut as built (dashed) and under load.
  - text: |
      A sine bow $w_0$ keeps its shape under the compression $N$, and grows at once to
      $w_0\,\lambda_{cr}/(\lambda_{cr} - 1)$. Of any offset $w$, the part $w/\lambda_{cr}$ is elastic.
      Creep adds $d\varphi$ times this part to the bow that would remain without load, and the force
      magnifies that in turn: $dw = w\,d\varphi/(\lambda_{cr} - 1)$.

      So the offset and the moment $N w$ grow by $g = \exp(\varphi/(\lambda_{cr} - 1))$. The deflection
      $w - w_0$ grows by the book's factor $\Gamma = 1 + \lambda_{cr}(g - 1)$.

  - heading: Growth and stresses
  - {calc: A = h^2, note: area}
  - {calc: I = h^4/12, note: second moment of area}
  - {calc: W = h^3/6, note: section modulus}
  - {calc: N_cr = pi^2*E*I/L^2, note: Euler force}
  - {calc: N = N_cr/lambda_cr, note: sustained force}
  - use: imperfection_growth
    as: m
    with: {N: N, N_cr: N_cr, w_0: w_0, L: L, A: A, W: W, alpha: alpha, beta: beta, t: t}
  - {calc: Gamma = m.Gamma, digits: 5, note: growth of the deflection, expect: 2.929}

  - heading: The book's stress
  - text: >
      The book multiplies the elastic bending stress by $\Gamma$. That takes the whole change of
      curvature as elastic, though part of it is creep and carries no stress. Equilibrium gives the
      factor $g$, so the book errs on the safe side.
  - {calc: sigma_el = E*pi^2*w_0*h/(2*L^2*(lambda_cr - 1)), note: "bending stress on loading, by equation 6"}
  - {calc: sigma_book = Gamma*sigma_el, note: "after creep, by the book"}
  - {calc: sigma_M = m.g*sigma_el, note: "after creep, by equilibrium"}
  - text: >
      For an arch in its plane, the book's equation 8 puts $\kappa^2/R^2$ in place of $\pi^2/L^2$, with
      $\kappa$ equal to $\pi$ over the opening angle. The buckling mode has two half waves and needs
      $(4\kappa^2 - 1)/R^2$, so that equation gives about a quarter of the elastic stress. The moment
      $N w$ of the module holds for the arch as it does for the strut.

  - heading: Cross-check of the stress by the hereditary integral
  - text: The strain of bending in the outer fibre, taken from $\Gamma$ at eleven times, is imposed on the concrete.
  - calc: tau = linspace(0 year, t, 11)
  - calc: epsilon = sigma_el/E*(1 + lambda_cr*(exp(alpha*(1 - exp(-beta*tau))/(lambda_cr - 1)) - 1))
  - solve: creep
    as: c
    with: {E: E, alpha: alpha, beta: beta, t: tau, strain: epsilon, points: {end: t}}
  - check: abs(c.points.end.stress/m.sigma_M - 1) <= 0.1 %
    utilisation: false
    note: The solver finds the stress of equilibrium

  - heading: Cross-check of the elastic moment by the frame solver
  - text: The bow is a parabola here, which is a little fuller than the sine.
  - solve: frame
    as: f
    with:
      nodes: {A: [0 m, 0 m], B: [L, 0 m]}
      members:
        AB: {from: A, to: B, shape: parabola, through: [L/2, w_0], E: E, I: I, A: rigid}
      supports: {A: pinned, B: roller}
      loads: [{node: B, Fx: -N}]
      analysis: second_order
      diagrams: []
      tables: [sections]
  - check: abs(abs(f.members.AB.mid.M)/(sigma_el*W) - 1) <= 1 %
    utilisation: false
    note: The frame solver agrees on loading
