"""The formats of published benchmarks: SNDlib, Bari and Würzburg."""
