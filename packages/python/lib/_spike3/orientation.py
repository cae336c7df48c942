"""Which way up the display is."""

UP, RIGHT, DOWN, LEFT = range(4)
