"""MicroPython's older name for `asyncio`."""

from asyncio import CancelledError, Event, Task, TimeoutError, create_task, gather, run, sleep, wait_for

import _tasks

__all__ = [
    "CancelledError",
    "Event",
    "Task",
    "TimeoutError",
    "create_task",
    "gather",
    "run",
    "sleep",
    "sleep_ms",
    "wait_for",
]

sleep_ms = _tasks.sleep
