"""Raw readings of the sensors that measure lengths."""

from _doorway import call, look_up

_ULTRASONIC = look_up("ultrasonic.distance")
_TRAVEL = look_up("force.travel")
_POSITION = look_up("gps.position")
_BEAM = look_up("beam.distance")

_NO_ECHO_MM = 2000
_NEWTONS_PER_MM = 1.25
# A touch sensor clicks, and a force sensor counts as pressed, from here on.
_PRESSED_NEWTONS = 2.5


def echo_mm(port: int) -> int | None:
    """None if no echo comes back."""
    distance = call(_ULTRASONIC, port)
    return distance if distance < _NO_ECHO_MM else None


def plunger_mm(port: int) -> float:
    """How far a force sensor is pushed in, up to 8."""
    return float(call(_TRAVEL, port))


def newtons(port: int) -> float:
    return _NEWTONS_PER_MM * call(_TRAVEL, port)


def is_pressed(port: int) -> bool:
    return newtons(port) >= _PRESSED_NEWTONS


def position_mm(port: int, axis: int) -> float:
    return call(_POSITION, port, axis)


def beam_mm(port: int, degrees_right: float = 0) -> int:
    return call(_BEAM, port, degrees_right)
