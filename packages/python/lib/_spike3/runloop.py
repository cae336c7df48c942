"""Runs async functions."""

import _tasks
import _types as _t


def run(*functions: _t.Loose) -> None:
    """Runs `async` functions side by side until they have all ended: `runloop.run(main())`.

    Blocks until all have ended. Inside a running coroutine, it holds up the others meanwhile.
    """
    # A plain function has already run by now, and left None.
    coroutines = [each for each in functions if each is not None]
    if any(callable(each) for each in coroutines):
        raise TypeError("runloop.run needs a call of an async function, such as runloop.run(main())")
    _tasks.run(_tasks.together(coroutines))


def sleep_ms(duration: float) -> _t.Task:
    """With `await` before it, waits for `duration` milliseconds. 1000 is one second."""
    return _tasks.sleep(duration)


def until(function: _t.Function, timeout: float = 0) -> _t.Task:
    """With `await` before it, waits until the function gives `True`, or for `timeout` milliseconds if not 0."""
    start = _tasks.now()
    while not function() and (timeout <= 0 or _tasks.now() - start < timeout):
        yield None
