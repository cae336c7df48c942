"""Timing."""

import _time


class StopWatch:
    def __init__(self, desc: str | None = None) -> None:
        self.desc = desc
        self.reset()

    def reset(self) -> None:
        self._start_ms: int | None = None
        self._total_ms = 0

    def start(self) -> None:
        self._start_ms = _time.ticks_ms()

    restart = start

    def stop(self) -> None:
        self._total_ms = self.value_ms
        self._start_ms = None

    @property
    def is_started(self) -> bool:
        return self._start_ms is not None

    @property
    def value_ms(self) -> int:
        return self._total_ms if self._start_ms is None else _time.ticks_ms() - self._start_ms

    @property
    def value_secs(self) -> float:
        return self.value_ms / 1000

    def is_elapsed_ms(self, duration_ms: float | None) -> bool:
        return duration_ms is not None and self.value_ms >= duration_ms

    def is_elapsed_secs(self, duration_secs: float | None) -> bool:
        return duration_secs is not None and self.value_secs >= duration_secs
