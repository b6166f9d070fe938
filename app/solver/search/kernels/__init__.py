"""The compiled ruin-and-recreate search. Its kernels work on a `SearchState`."""
