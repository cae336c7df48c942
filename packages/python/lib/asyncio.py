"""The part of `asyncio` that robot programs use, on the match's clock."""

import _tasks
import _types as _t


class CancelledError(BaseException):
    pass


class TimeoutError(Exception):
    pass


_started: list[Task] = []


class Task:
    def __init__(self, coroutine: _t.Loose) -> None:
        self._coroutine = coroutine
        self._done = False
        self._result: object = None
        self._error: BaseException | None = None

    def _step(self) -> int | None:
        try:
            return self._coroutine.send(None)
        except StopIteration as end:
            self._done, self._result = True, end.value
        return None

    def done(self) -> bool:
        return self._done

    def cancel(self) -> None:
        if not self._done:
            self._done, self._error = True, CancelledError()
            self._coroutine.close()

    def __iter__(self) -> _t.Task:
        while not self._done:
            yield None
        if self._error:
            raise self._error
        return self._result


class Event:
    _set = False

    def is_set(self) -> bool:
        return self._set

    def set(self) -> None:
        self._set = True

    def clear(self) -> None:
        self._set = False

    def wait(self) -> _t.Task:
        while not self._set:
            yield None


def create_task(coroutine: _t.Loose) -> Task:
    _started.append(Task(coroutine))
    return _started[-1]


def _serve_started() -> _t.Task:
    while True:
        for task in _started[:]:
            if task.done():
                _started.remove(task)
            else:
                task._step()
        yield None


def run(coroutine: _t.Loose) -> _t.Loose:
    """An error in any task ends the run."""
    return _tasks.run(_tasks.together((coroutine, _serve_started()), race=True))[0]


def sleep(seconds: float) -> _t.Task:
    return _tasks.sleep(1000 * seconds)


def sleep_ms(ms: float) -> _t.Task:
    return _tasks.sleep(ms)


def gather(*awaitables: _t.Loose) -> _t.Task:
    return list((yield from _tasks.together(awaitables)))


def wait_for(awaitable: _t.Loose, timeout: float) -> _t.Task:
    def expire() -> _t.Task:
        yield from sleep(timeout)
        raise TimeoutError

    return (yield from _tasks.together((awaitable, expire()), race=True))[0]
