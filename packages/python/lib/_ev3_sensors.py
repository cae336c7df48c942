"""An EV3's sensors, by the names of their modes."""

import _colors
import _ports
import _sensors
import _types as _t
from _doorway import call, check, look_up
from _missing import NotSimulated

_ANGLE = look_up("gyro.angle")
_RATE = look_up("gyro.rate")
_RESET = look_up("gyro.reset")

COLOR_NAMES = (None, "black", "blue", "green", "yellow", "red", "white", "brown")
NO_ECHO_MM = 2550
RAW_WHITE = 300


def color_number(port: int) -> int:
    return COLOR_NAMES.index(_colors.name_seen(port, _colors.EV3_HUES))


def gyro_angle(port: int) -> int:
    return round(call(_ANGLE, port))


def gyro_rate(port: int) -> int:
    return round(call(_RATE, port))


def reset_gyro(port: int, angle: float = 0) -> None:
    check(call(_RESET, port, angle))


def distance_mm(port: int) -> int:
    """By laser, if that is what the port has."""
    if _ports.kind_on(port) == _ports.LASER_SENSOR:
        return _sensors.beam_mm(port)
    found = _sensors.echo_mm(port)
    return NO_ECHO_MM if found is None else found


def _calibrate(port: int) -> tuple[int, ...]:
    reset_gyro(port)
    return (0, 0, 0, 0)


def _rate(port: int) -> tuple[int]:
    return (gyro_rate(port),)


_MODES: dict[str, tuple[int, _t.Function]] = {
    "COL-REFLECT": (_ports.COLOR_SENSOR, lambda port: (_colors.reflection(port),)),
    "COL-COLOR": (_ports.COLOR_SENSOR, lambda port: (color_number(port),)),
    "RGB-RAW": (_ports.COLOR_SENSOR, lambda port: _colors.scaled_parts(port, RAW_WHITE)),
    "REF-RAW": (_ports.COLOR_SENSOR, lambda port: (650 - 2 * _colors.reflection(port), 0)),
    "GYRO-ANG": (_ports.GYRO_SENSOR, lambda port: (gyro_angle(port),)),
    "GYRO-RATE": (_ports.GYRO_SENSOR, _rate),
    "GYRO-FAS": (_ports.GYRO_SENSOR, _rate),
    "GYRO-G&A": (_ports.GYRO_SENSOR, lambda port: (gyro_angle(port), gyro_rate(port))),
    "GYRO-CAL": (_ports.GYRO_SENSOR, _calibrate),
    "US-DIST-CM": (_ports.ULTRASONIC_SENSOR, lambda port: (distance_mm(port),)),
    "US-DIST-IN": (_ports.ULTRASONIC_SENSOR, lambda port: (round(distance_mm(port) / 2.54),)),
    "TOUCH": (_ports.FORCE_SENSOR, lambda port: (int(_sensors.is_pressed(port)),)),
}


def kind_for(mode: str) -> int:
    if mode not in _MODES:
        NotSimulated(f"the sensor mode {mode}")()
    return _MODES[mode][0]


def read(port: int, mode: str) -> tuple[int, ...]:
    kind_for(mode)
    return _MODES[mode][1](port)
