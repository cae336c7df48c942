"""The force sensor."""

import _ports
import _sensors
from _spike3 import devices as _devices


def force(port: int) -> int:
    """In decinewtons, up to 100."""
    return round(10 * _sensors.newtons(_devices.expect(port, _ports.FORCE_SENSOR)))


def pressed(port: int) -> bool:
    return _sensors.is_pressed(_devices.expect(port, _ports.FORCE_SENSOR))


def raw(port: int) -> int:
    return 380 + 3 * force(port)
