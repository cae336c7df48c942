"""Pybricks, on a simulated robot."""

version: tuple[str, str, str] = ("primehub", "3.6.1", "Inktrack")
