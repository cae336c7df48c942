"""Checks that a port holds the device that a program expects."""

from _doorway import call, look_up, no_device
from pybricks.parameters import Port

MOTOR = 1
COLOR_SENSOR = 2
ULTRASONIC_SENSOR = 3

_KIND = look_up("port.kind")
_NAMES = ("nothing", "a motor", "a colour sensor", "an ultrasonic sensor")


def expect_device(port: Port, kind: int) -> int:
    """The port's number, if it has this kind of device."""
    number = Port.value_of(port)
    found = call(_KIND, number)
    if found != kind:
        raise no_device(f"expected {_NAMES[kind]} on {port}, but it has {_NAMES[found]}")
    return number
