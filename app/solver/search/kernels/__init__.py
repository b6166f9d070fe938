"""The compiled part of the search. Every kernel works on a `SearchState`, and allocates nothing."""
