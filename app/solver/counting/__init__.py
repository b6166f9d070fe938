"""Bounds by plain arithmetic, in time about linear in the request."""
