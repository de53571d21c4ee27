# Build the report:   reportgen build THIS-FILE
# Watch it as you type: reportgen serve THIS-FILE
# For completion in an editor, run `reportgen schema > reportgen.schema.json`, and start this file
# with the comment line:  # yaml-language-server: $schema=reportgen.schema.json
format: 1
title: New calculation
language: en          # or it
units: SI             # or technical, US, or a list such as [N, mm, MPa]
project: {name: Example project, number: 001, client: Example Client}
revisions:
  - {id: A, note: First issue, author: Example Author}

# Every value has its unit. min and max guard against slips.
inputs:
  P: {value: 150 kN, note: axial load, min: 0 kN}
  b: {value: 30 cm, note: side of the square section}
  f_d: {value: 11 MPa, note: design strength}

# Steps run in order. `reportgen list` shows the solvers and modules that a step can call.
steps:
  - heading: Compression
  - text: The load of {{ P }} acts on the axis, so the stress $\sigma = P/A$ is uniform.
  - A = b^2
  - calc: sigma = P/A       # a step with options starts with calc
    unit: MPa
    note: mean stress
  - check: sigma <= f_d
    note: Compression
