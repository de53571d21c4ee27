"""The numerical methods: numpy and scipy on SI floats, with no units, YAML or drawing."""
