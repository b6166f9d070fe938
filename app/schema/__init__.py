"""The documents that users send and receive."""
