"""The ultrasonic sensor."""

import _missing
import _ports
import _sensors
from _spike3 import devices as _devices

clear = _missing.NoEffect("distance_sensor.clear")
get_pixel = _missing.NoEffect("distance_sensor.get_pixel", 0)
set_pixel = _missing.NoEffect("distance_sensor.set_pixel")
show = _missing.NoEffect("distance_sensor.show")


def distance(port: int) -> int:
    """In mm, or -1 if there is no echo."""
    found = _sensors.echo_mm(_devices.expect(port, _ports.ULTRASONIC_SENSOR))
    return -1 if found is None else found
