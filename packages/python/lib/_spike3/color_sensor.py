"""The colour sensor."""

import _colors
import _ports
from _spike3 import color as _color
from _spike3 import devices as _devices

_NUMBERS = {
    None: _color.UNKNOWN,
    "black": _color.BLACK,
    "violet": _color.MAGENTA,
    "blue": _color.BLUE,
    "cyan": _color.AZURE,
    "green": _color.GREEN,
    "yellow": _color.YELLOW,
    "red": _color.RED,
    "white": _color.WHITE,
}


def color(port: int) -> int:
    """The colour that the sensor sees, such as `color.RED`, or `color.UNKNOWN`."""
    return _NUMBERS[_colors.name_seen(_devices.expect(port, _ports.COLOR_SENSOR), _colors.SPIKE_HUES)]


def reflection(port: int) -> int:
    """How bright the floor is, from 0 for black to 100 for white."""
    return _colors.reflection(_devices.expect(port, _ports.COLOR_SENSOR))


def rgbi(port: int) -> tuple[int, int, int, int]:
    """How much red, green, blue and light in all it sees, each from 0 to 1024."""
    red, green, blue = _colors.scaled_parts(_devices.expect(port, _ports.COLOR_SENSOR), 1024)
    return red, green, blue, (red + green + blue) // 3
