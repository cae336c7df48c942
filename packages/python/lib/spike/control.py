"""Waiting and timing, in seconds."""

import _tasks
import _time
import _types as _t
from _spike2 import checks as _checks
from spike import operator as _operator


def wait_for_seconds(seconds: float) -> None:
    """Waits for this many seconds. Motors that are running keep running."""
    if _checks.number("seconds", seconds) < 0:
        raise ValueError("seconds is not at least 0")
    _time.sleep(seconds)


def wait_until(
    get_value_function: _t.Function, operator_function: _t.Function = _operator.equal_to, target_value: object = True
) -> None:
    if not callable(get_value_function) or not callable(operator_function):
        raise TypeError("wait_until needs a function, written without its brackets")
    _tasks.block_until(lambda: operator_function(get_value_function(), target_value))


class Timer:
    """Measures time in whole seconds, from the moment you make it."""

    def __init__(self) -> None:
        self.reset()

    def reset(self) -> None:
        """Puts the time back to 0."""
        self._start_ms = _tasks.now()

    def now(self) -> int:
        """How many whole seconds it has counted."""
        return (_tasks.now() - self._start_ms) // 1000
