"""Runs coroutines side by side. A task yields the time at which it next needs a turn, or None for the next tick."""

import _types as _t
from _doorway import call, check, look_up

_NOW = look_up("clock.now")
_SLEEP = look_up("clock.sleep")
_TICK_MS = 10
_NEVER = 1 << 29

_next_tick = 0


def now() -> int:
    return call(_NOW, 0)


def sleep(ms: float) -> _t.Task:
    """Counts from when it is first awaited, and always lets the other tasks have a turn."""
    end = call(_NOW, 0) + round(ms)
    yield end
    while call(_NOW, 0) < end:
        yield end


def finished(result: object = None) -> _t.Task:
    """Has its result at once."""
    yield from ()
    return result


def together(coroutines: _t.Sequence[_t.Loose], race: bool = False) -> _t.Task:
    """Returns their results once all have ended, or in a race once one has. Any that are left are cancelled."""
    tasks: list[_t.Loose] = [iter(each) for each in coroutines]
    results: list[object] = [None] * len(tasks)
    try:
        while True:
            due = _NEVER
            for index in range(len(tasks)):
                task = tasks[index]
                if task is None:
                    continue
                try:
                    wanted = task.send(None) if hasattr(task, "send") else next(task)
                except StopIteration as end:
                    tasks[index] = None
                    results[index] = end.value
                    if race:
                        return tuple(results)
                else:
                    due = min(due, wanted if type(wanted) is int else _next_tick)
            if due == _NEVER:
                return tuple(results)
            yield due
    finally:
        for task in tasks:
            if hasattr(task, "close"):
                task.close()


def run(task: _t.Loose) -> _t.Loose:
    """Blocks until the task has ended, and returns its result."""
    global _next_tick
    try:
        while True:
            _next_tick = call(_NOW, 0) + _TICK_MS
            try:
                wanted = task.send(None)
            except StopIteration as end:
                return end.value
            check(call(_SLEEP, (wanted if type(wanted) is int else _next_tick) - call(_NOW, 0)))
    finally:
        task.close()


def block_until(condition: _t.Function, timeout_ms: float | None = None) -> bool:
    """Looks once a tick. Returns False if the time ran out."""
    start = now()
    while not condition():
        if timeout_ms is not None and now() - start >= timeout_ms:
            return False
        check(call(_SLEEP, _TICK_MS))
    return True
