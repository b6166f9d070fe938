"""What a plan is, whether it is valid, and its figures."""
