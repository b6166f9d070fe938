"""Published models that vnfpr is measured against, on the general solvers of OR-Tools."""
