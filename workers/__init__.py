"""The processes that solve placements: the RQ worker and the embedded runner."""
