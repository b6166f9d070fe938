"""Ruin-and-recreate search: finds plans, and proves nothing."""
