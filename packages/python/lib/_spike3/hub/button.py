"""The hub's buttons."""

import _hub

POWER, LEFT, RIGHT, CONNECT = range(4)

_BUTTONS = (_hub.CENTER, _hub.LEFT, _hub.RIGHT, _hub.BLUETOOTH)


def pressed(button: int) -> int:
    """How many milliseconds a button, such as `button.LEFT`, has been held down. 0 if it is up."""
    return _hub.held_ms(_BUTTONS[button])
