"""The one way out of the sandbox. Only numbers pass through it."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any, NoReturn

# call(id, number, ...) needs at least one number. It answers None if one of them is anything else.
call: Any = __import__("_host")

_LOOK_UP = -1

OUT_OF_RANGE = 1
NO_DEVICE = 2
BUSY = 3
LOCKED = 4
MISMATCH = 5

_ENODEV = 19
_EBUSY = 16


def look_up(name: str) -> int:
    """The id of a device call."""
    found = call(_LOOK_UP, name)
    if found is None:
        raise KeyError(name)
    return found


def fail(status: int | None) -> NoReturn:
    """Raises what a hub raises for a command that it refused."""
    if status is None:
        raise TypeError("expected a number")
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


def not_simulated(name: str) -> Callable[..., NoReturn]:
    """Stands in for a function that a real hub has and Inktrack lacks."""

    def refuse(*_args: object, **_keywords: object) -> NoReturn:
        raise NotImplementedError("Inktrack cannot simulate " + name)

    return refuse


class NotSimulated:
    """Stands in for a part of a real hub, all of whose functions Inktrack lacks."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, function: str) -> Callable[..., NoReturn]:
        return not_simulated(self._name + "." + function)
