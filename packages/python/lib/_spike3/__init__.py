"""SPIKE App 3. Programs import these modules by their own names, such as `motor_pair`."""

import _tank
from _boot import offer

_MODULES = (
    "app color color_matrix color_sensor device distance_sensor force_sensor motor motor_pair orientation runloop "
    "hub hub.button hub.light hub.light_matrix hub.motion_sensor hub.port hub.sound"
)


def install() -> None:
    for name in _MODULES.split():
        offer(name, "_spike3." + name)


def linger() -> None:
    """A SPIKE hub carries on after the last line, so a move that nobody awaited still ends."""
    _tank.wait_for_all()
