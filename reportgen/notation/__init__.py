"""Formulas as a display tree, and that tree as MathML, LaTeX and boxes for the PDF."""
