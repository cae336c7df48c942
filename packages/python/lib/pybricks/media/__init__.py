"""Fonts, pictures and sounds."""
