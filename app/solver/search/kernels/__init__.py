"""The compiled part of the search. Every kernel works on a `State`, and allocates nothing."""
