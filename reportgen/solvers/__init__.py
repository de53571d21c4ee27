"""The registry of solvers, and one small adapter for each. Third parties use `reportgen.plugin`."""
