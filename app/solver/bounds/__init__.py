"""Lower bounds and proofs, from relaxations of the problem."""
