"""Checks that a port holds the device that a program expects."""

from _doorway import call, look_up

MOTOR = 1
COLOR_SENSOR = 2
ULTRASONIC_SENSOR = 3
FORCE_SENSOR = 4
GYRO_SENSOR = 5
GPS_SENSOR = 6
LASER_SENSOR = 7
LIDAR_SENSOR = 8

FIRST_SENSOR_PORT = 6

# The numbers by which a Prime hub knows its devices.
DEVICE_IDS = {MOTOR: 48, COLOR_SENSOR: 61, ULTRASONIC_SENSOR: 62, FORCE_SENSOR: 63}

KIND_NAMES = (
    "nothing",
    "a motor",
    "a colour sensor",
    "an ultrasonic sensor",
    "a force or touch sensor",
    "a gyro sensor",
    "a GPS sensor",
    "a laser sensor",
    "a lidar",
)

_KIND = look_up("port.kind")
_FIND = look_up("port.find")


def kind_on(port: int, expected: int = 0) -> int:
    return call(_KIND, port, expected) or 0


def find(kind: int, model: int = -1) -> int:
    """The first port with this kind of device, or this model of motor. -1 if there is none."""
    return call(_FIND, kind, model)


def problem(port: int, kind: int, port_name: object) -> str:
    """Says what is on the port instead, or nothing if it has this kind of device."""
    found = kind_on(port, kind)
    return "" if found == kind else f"expected {KIND_NAMES[kind]} on {port_name}, but it has {KIND_NAMES[found]}"
