"""Threads. They take turns, in an order that is the same on every run."""

import _doorway
import _tasks
import _types as _t

_START = _doorway.look_up("thread.start")
_ID = _doorway.look_up("thread.id")

_work: dict[int, tuple[_t.Function, _t.Sequence[object], dict[str, object]]] = {}


def get_ident() -> int:
    return _doorway.call(_ID, 0)


def start_new_thread(function: _t.Function, args: _t.Sequence[object], kwargs: dict[str, object] | None = None) -> int:
    ident = _doorway.call(_START, 0)
    if not ident:
        raise RuntimeError("can't start new thread: a program has at most 10 at once")
    _work[ident] = (function, args, kwargs or {})
    return ident


def _run_current() -> None:
    """An error ends only its own thread, as on an EV3."""
    # The thread may get its first turn before its starter has stored its work.
    _tasks.block_until(lambda: get_ident() in _work)
    function, args, kwargs = _work.pop(get_ident())
    try:
        function(*args, **kwargs)
    except SystemExit:
        pass
    except BaseException as error:
        print("Unhandled exception in a thread:")
        __import__("traceback").print_exception(error)


def exit() -> _t.NoReturn:
    raise SystemExit


class LockType:
    def __init__(self) -> None:
        self._key = [True]

    def _take(self) -> bool:
        # No other thread runs in the middle of a `pop`.
        try:
            return self._key.pop()
        except IndexError:
            return False

    def acquire(self, blocking: bool = True, timeout: float = -1) -> bool:
        return _tasks.block_until(self._take, (None if timeout < 0 else 1000 * timeout) if blocking else 0)

    def release(self) -> None:
        if self._key:
            raise RuntimeError("release unlocked lock")
        self._key.append(True)

    def locked(self) -> bool:
        return not self._key

    def __enter__(self) -> bool:
        return self.acquire()

    def __exit__(self, *_error: object) -> None:
        self.release()


allocate_lock = LockType
