"""Formulas: parsed into a tree and evaluated with their units. Nothing is run as Python."""
