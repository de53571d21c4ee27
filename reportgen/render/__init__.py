"""Jinja, figures and the output formats. Nothing is computed here."""
