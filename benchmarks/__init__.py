"""Measurements of vnfpr. Each command is described in benchmarks/README.md."""
