"""Waiting, timing, multitasking, menus and matrices."""

from _doorway import call, look_up
from _missing import NoEffect, NotSimulated
from _pybricks.matrix import Matrix, cross, vector
from _pybricks.menu import hub_menu
from _pybricks.multitasking import multitask, run_task, wait

__all__ = [
    "AppData",
    "Matrix",
    "StopWatch",
    "cross",
    "hub_menu",
    "multitask",
    "read_input_byte",
    "run_task",
    "vector",
    "wait",
]

_NOW = look_up("clock.now")

AppData = NotSimulated("AppData")
read_input_byte = NoEffect("read_input_byte", None)


class StopWatch:
    """Measures time in milliseconds, from the moment you make it. 1000 is one second."""

    def __init__(self) -> None:
        self._started_at: int = call(_NOW, 0)
        self._paused_at: int | None = None

    def _now(self) -> int:
        return call(_NOW, 0) if self._paused_at is None else self._paused_at

    def time(self) -> int:
        """How many milliseconds it has counted. 1000 is one second."""
        return self._now() - self._started_at

    def pause(self) -> None:
        """Stops counting until you call `resume()`."""
        self._paused_at = self._now()

    def resume(self) -> None:
        """Carries on counting after `pause()`."""
        self._started_at = call(_NOW, 0) - StopWatch.time(self)
        self._paused_at = None

    def reset(self) -> None:
        """Puts the time back to 0."""
        self._started_at = self._now()
