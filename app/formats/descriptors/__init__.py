"""Orchestrators' files: descriptors of services and functions, their packages, and price lists."""
