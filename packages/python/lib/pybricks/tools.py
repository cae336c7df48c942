"""Waiting and timing."""

from _doorway import call, fail, look_up, not_simulated

_NOW = look_up("clock.now")
_SLEEP = look_up("clock.sleep")

hub_menu = not_simulated("hub_menu")
multitask = not_simulated("multitask")
run_task = not_simulated("run_task")
Matrix = not_simulated("Matrix")
vector = not_simulated("vector")


def wait(time: float) -> None:
    """Pauses the program for this many milliseconds."""
    if call(_SLEEP, time) is None:
        fail(None)


class StopWatch:
    """Counts milliseconds from when it is made."""

    def __init__(self) -> None:
        self._started_at: int = call(_NOW, 0)
        self._paused_at: int | None = None

    def _now(self) -> int:
        return call(_NOW, 0) if self._paused_at is None else self._paused_at

    def time(self) -> int:
        return self._now() - self._started_at

    def pause(self) -> None:
        self._paused_at = self._now()

    def resume(self) -> None:
        self._started_at = call(_NOW, 0) - self.time()
        self._paused_at = None

    def reset(self) -> None:
        self._started_at = self._now()
