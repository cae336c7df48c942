"""Lengths."""

STUD_MM = 8
CENTIMETER_MM = 10
INCH_MM = 25.4
