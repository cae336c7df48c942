"""The one way out of the sandbox. Only numbers and short texts pass through it."""

import _types as _t

# call(id, number, ...) needs at least one number. It answers None if one of them is anything else.
call: _t.Loose = __import__("_host")

_LOOK_UP = -1

OUT_OF_RANGE = 1
NO_DEVICE = 2
BUSY = 3
LOCKED = 4
MISMATCH = 5
STOPPED = 6

_ENODEV = 19
_EBUSY = 16


def look_up(name: str) -> int:
    """The id of a device call."""
    found = call(_LOOK_UP, name)
    if found is None:
        raise KeyError(name)
    return found


def fail(status: int | None) -> _t.NoReturn:
    """Raises what a hub raises for a command that it refused."""
    if status is None:
        raise TypeError("expected a number")
    if status == STOPPED:
        raise SystemExit("stop button pressed")
    if status == NO_DEVICE:
        raise OSError(_ENODEV, "the device is closed or not there")
    if status == BUSY:
        raise busy("this motor is already in use")
    if status == MISMATCH:
        raise ValueError("a drive base needs two different motors with the same gears")
    raise ValueError("a number is too small or too large")


def check(status: int | None) -> None:
    if status != 0:
        fail(status)


def busy(hint: str) -> OSError:
    # MicroPython names only some error numbers, and this is not one of them.
    return OSError(_EBUSY, "EBUSY: " + hint)


def no_device(hint: str) -> OSError:
    return OSError(_ENODEV, hint)
