"""Runs the steps and records each: formula, operands, result and what it depends on."""
