"""Plots and drawings as flat vector scenes, and those scenes in each output format."""
