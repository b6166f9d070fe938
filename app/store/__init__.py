"""Tables, job states and leases, the queue and the reconciler. All SQL is here."""
