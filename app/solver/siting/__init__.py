"""Cheaper plans from a better choice of sites. Nothing here proves anything."""
