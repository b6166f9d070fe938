"""Which sites to open: a Lagrangian bound on `cost`, as in capacitated facility location.

A site is a node that may host. The constraints that tie each step to an instance on its site are
relaxed, each with a multiplier. That leaves a routing subproblem and a hosting subproblem.
"""
