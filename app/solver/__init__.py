"""Finds plans and proves how good they are. The entry point is `app.solver.solve.solve`."""
