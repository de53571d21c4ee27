format: 1
title: Torsion constants of arch ribs
description: >
  From *Note e complementi della Memoria «Ponti in cemento armato»*, Tecnica Italiana, 1960, section 2.
  Lateral buckling needs the torsion constant of a solid, a hollow or a latticed rib.
  The book gives formulas only, so all the data are chosen here.
units: technical
project: {name: Textbook examples, number: Section 2}
revisions:
  - {id: A, date: 2026-12-20, note: First issue, author: Example Author}
inputs:
  b: {value: 60 cm, note: width}
  h: {value: 120 cm, note: depth}
  t: {value: 5 cm, note: wall of the box}
  a: {value: 80 cm, note: panel of the lattice}
  A_d: {value: 10 cm^2, note: area of a diagonal in the deep faces}
  nu: {value: 0.3, note: Poisson's ratio of the lattice}
steps:
  - figure: figures/twin-arches-torsion.svg
    caption: The solid section, the box, and one face of the lattice.

  - heading: Solid rectangle
  - check: b <= h
    utilisation: false
    note: The formula needs the shorter side as $b$
  - calc: I_t_solid = h*b^3/3*(1 - 0.630*b/h + 0.052*(b/h)^5)
    note: the first terms of Saint-Venant's series
  - {solve: section, as: s, with: {shape: rectangle, b: b, h: h}}
  - check: abs(I_t_solid/s.I_t - 1) <= 0.1 %
    utilisation: false
    note: The whole series agrees

  - heading: Thin-walled box
  - text: >
      A constant shear flow runs round the wall. Bredt's formula is $4 A_m^2/\oint ds/t$, where $A_m$
      is the area inside the middle line of the wall, not the area of the material.
  - calc: A_m = (b - t)*(h - t)
  - calc: I_t_box = 4*A_m^2*t/(2*(b - t) + 2*(h - t))
  - {solve: section, as: x, with: {shape: box, b: b, h: h, t: t}}
  - check: abs(I_t_box/x.I_t - 1) <= 0.01 %
    utilisation: false
    note: The section solver agrees

  - heading: Latticed tube
  - text: >
      The book's figure is lost; one diagonal to a panel, in all four faces, is inferred from its formula.
      A face acts as the sheet that has the same shear stiffness, counting the strain of the diagonals only.
      If their areas go as the cubes of their lengths, Bredt's formula reduces to the book's single term.
      No plane model applies to the torsion of the tube.
  - {calc: e = 2*(1 + nu), note: ratio $E/G$}
  - {calc: d_h = sqrt(a^2 + h^2), note: diagonal of a deep face}
  - {calc: d_b = sqrt(a^2 + b^2), note: diagonal of a narrow face}
  - {calc: A_d_b = A_d*(d_b/d_h)^3, note: its area}
  - {calc: t_h = e*a*h*A_d/d_h^3, note: sheet for a deep face}
  - {calc: t_b = e*a*b*A_d_b/d_b^3, note: sheet for a narrow face}
  - {calc: I_t_Bredt = 4*(b*h)^2/(2*h/t_h + 2*b/t_b), note: by Bredt's formula}
  - {calc: I_t_lattice = e*A_d*h^2*b^2*a/d_h^3, note: by the book's formula}
  - check: abs(I_t_lattice/I_t_Bredt - 1) <= 0.01 %
    utilisation: false
    note: The two agree
