"""The hub's ports."""

A, B, C, D, E, F = range(6)
