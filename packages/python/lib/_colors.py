"""Between the simulation's 0xRRGGBB and Pybricks' hue, saturation and value."""

from math import cos, radians, sin

from pybricks.parameters import Color


def color_from_rgb(rgb: int) -> Color:
    red, green, blue = rgb >> 16, rgb >> 8 & 255, rgb & 255
    top = max(red, green, blue)
    spread = top - min(red, green, blue)
    if spread == 0:
        return Color(0, 0, round(top / 2.55))
    if top == red:
        hue = 60 * (green - blue) / spread
    elif top == green:
        hue = 120 + 60 * (blue - red) / spread
    else:
        hue = 240 + 60 * (red - green) / spread
    return Color(round(hue), round(100 * spread / top), round(top / 2.55))


def rgb_from_color(color: Color) -> int:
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
