"""The hub's buttons."""

import _hub

POWER, LEFT, RIGHT, CONNECT = range(4)

_BUTTONS = (_hub.CENTER, _hub.LEFT, _hub.RIGHT, _hub.BLUETOOTH)


def pressed(button: int) -> int:
    """How many ms it has been held for, or 0 if it is up."""
    return _hub.held_ms(_BUTTONS[button])
