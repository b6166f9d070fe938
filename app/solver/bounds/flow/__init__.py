"""Bounds from the flow relaxation, which pools the instances on each node."""
