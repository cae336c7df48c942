"""The force sensor."""

import _ports
import _sensors
from _spike3 import devices as _devices


def force(port: int) -> int:
    """How hard its button is pushed, from 0 to 100 tenths of a newton."""
    return round(10 * _sensors.newtons(_devices.expect(port, _ports.FORCE_SENSOR)))


def pressed(port: int) -> bool:
    """`True` if its button is pushed in."""
    return _sensors.is_pressed(_devices.expect(port, _ports.FORCE_SENSOR))


def raw(port: int) -> int:
    return 380 + 3 * force(port)
