"""Joining what the files gave into one request, and filling its gaps."""
