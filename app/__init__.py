"""vnfpr: placement and routing of virtual network functions."""
