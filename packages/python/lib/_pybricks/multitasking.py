"""Inside `run_task`, whatever would block gives something to await instead."""

import _tasks
import _types as _t
from _doorway import call, check, look_up

_SLEEP = look_up("clock.sleep")

running = False


def run_task(coroutine: _t.Loose = None) -> _t.Loose:
    """Runs an `async` function to its end: `run_task(main())`. With empty brackets, tells if one is running."""
    global running
    if coroutine is None:
        return running
    if running:
        raise RuntimeError("run_task cannot be used inside another run_task: use await or multitask there")
    if not hasattr(coroutine, "send"):
        raise TypeError("run_task needs a call of an async function, such as run_task(main())")
    running = True
    try:
        return _tasks.run(coroutine)
    finally:
        running = False


def multitask(*coroutines: _t.Loose, race: bool = False) -> _t.Task:
    """Does several things at once: `await multitask(a(), b())`. With `race=True`, ends when the first does."""
    for each in coroutines:
        if not hasattr(each, "send") and each != ():
            raise TypeError(f"multitask needs calls of async functions, not {each!r}")
    return _tasks.together(coroutines, race)


def wait(time: float) -> _t.Loose:
    """Waits for `time` milliseconds. 1000 is one second. Motors that are running keep running."""
    if running:
        return _tasks.sleep(time)
    status = call(_SLEEP, time)
    if status != 0:
        check(status)
    return None


def answer(result: object) -> _t.Loose:
    return _tasks.finished(result) if running else result


def perform(task: _t.Task) -> _t.Loose:
    return task if running else _tasks.run(task)


def check_not_running() -> None:
    if running:
        raise RuntimeError("This can only be called before multitasking starts.")


class Mover:
    """A motor or drive base, whose moves can be waited for.

    The hub's classes are written in C, so nothing that a subclass defines changes them. Here, a method that needs a
    public one therefore calls it through its class.
    """

    port_number: int
    _DONE: int
    _AWAIT_DONE: int
    _STOP: int
    _moves = 0

    def done(self) -> bool:
        """`True` once the last move has finished. Use it after a move with `wait=False`."""
        return call(self._DONE, self.port_number) == 1

    def _see_through(self, status: int | None, wait: bool) -> _t.Loose:
        check(status)
        self._moves += 1
        if running:
            return self._until_done(self._moves) if wait else _tasks.finished()
        if wait:
            check(call(self._AWAIT_DONE, self.port_number))
        return None

    def _until_done(self, move: int) -> _t.Task:
        """A later move ends the wait. Losing a race lets the motors coast."""
        try:
            while move == self._moves and not call(self._DONE, self.port_number):
                yield None
        except GeneratorExit:
            if move == self._moves and not Mover.done(self):
                call(self._STOP, self.port_number, 0)
            raise
