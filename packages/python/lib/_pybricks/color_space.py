"""From Pybricks' hue, saturation and value to other ways of telling colours apart."""

from math import cos, radians, sin

from pybricks.parameters import Color


def rgb_from_color(color: Color) -> int:
    if not isinstance(color, Color):
        raise TypeError(f"expected a Color, not {color!r}")
    rgb = 0
    for offset in (5, 3, 1):
        sector = (offset + color.h / 60) % 6
        dimming = color.s / 100 * max(0, min(sector, 4 - sector, 1))
        rgb = rgb << 8 | round(2.55 * max(0, color.v) * (1 - dimming))
    return rgb


def position(color: Color) -> tuple[float, float, float]:
    """A point in the double cone with black and white at its tips. Similar colours lie close together."""
    radius = color.s * color.v / 100
    return radius * cos(radians(color.h)), radius * sin(radians(color.h)), 2 * color.v - radius
