"""The ultrasonic sensor."""

import _lamps
import _ports
import _sensors
from _spike3 import devices as _devices

_lit: dict[int, _lamps.Lamps] = {}


def _lamps_on(port: int) -> _lamps.Lamps:
    return _lit.setdefault(port, _lamps.Lamps(_devices.expect(port, _ports.ULTRASONIC_SENSOR), 4))


def show(port: int, pixels: list[int]) -> None:
    _lamps_on(port).set(pixels)


def clear(port: int) -> None:
    _lamps_on(port).set(0)


def get_pixel(port: int, x: int, y: int) -> float:
    return _lamps_on(port).levels[2 * y + x]


def set_pixel(port: int, x: int, y: int, intensity: int) -> None:
    levels = _lamps_on(port).levels[:]
    levels[2 * y + x] = intensity
    _lamps_on(port).set(levels)


def distance(port: int) -> int:
    """How many mm it is to the nearest thing ahead, or -1 if there is nothing."""
    found = _sensors.echo_mm(_devices.expect(port, _ports.ULTRASONIC_SENSOR))
    return -1 if found is None else found
