"""Turns the simulation's 0xRRGGBB into what each kind of colour sensor reports."""

from _doorway import call, look_up

_RGB = look_up("color.rgb")
_REFLECTION = look_up("color.reflection")
_SEES_SURFACE = look_up("color.seesSurface")

# Each name holds up to its hue.
SPIKE_HUES = ((20, "red"), (80, "yellow"), (165, "green"), (205, "cyan"), (265, "blue"), (335, "violet"), (360, "red"))
EV3_HUES = ((20, "red"), (80, "yellow"), (170, "green"), (290, "blue"), (360, "red"))


def parts(rgb: int) -> tuple[int, int, int]:
    return rgb >> 16, rgb >> 8 & 255, rgb & 255


def hsv(rgb: int) -> tuple[int, int, int]:
    """A hue from 0 to 359, with saturation and value from 0 to 100."""
    red, green, blue = parts(rgb)
    top = max(red, green, blue)
    spread = top - min(red, green, blue)
    if spread == 0:
        return 0, 0, round(top / 2.55)
    if top == red:
        hue = 60 * (green - blue) / spread
    elif top == green:
        hue = 120 + 60 * (blue - red) / spread
    else:
        hue = 240 + 60 * (red - green) / spread
    return round(hue) % 360, round(100 * spread / top), round(top / 2.55)


def reflection(port: int) -> int:
    return call(_REFLECTION, port)


def scaled_parts(port: int, top: int) -> tuple[int, int, int]:
    """Red, green and blue, each from 0 to `top`."""
    red, green, blue = parts(call(_RGB, port))
    return red * top // 255, green * top // 255, blue * top // 255


def name_seen(port: int, hues: tuple[tuple[int, str], ...]) -> str | None:
    """None if there is no surface in reach. Only an EV3 knows brown."""
    rgb = call(_RGB, port)
    if rgb == 0xFFFFFF:
        return "white"
    if rgb == 0 and not call(_SEES_SURFACE, port):
        return None
    hue, saturation, value = hsv(rgb)
    if value < 25 or saturation < 35:
        return "black" if value < 50 else "white"
    if hues is EV3_HUES and 10 < hue < 50 and value < 65:
        return "brown"
    return [name for limit, name in hues if hue < limit][0]
