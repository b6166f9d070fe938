"""What the tests and the benchmarks share: real servers, requests, and checks of answers."""
