"""The part of Python's `threading` that robot programs use."""

import _tasks
import _thread
import _types as _t

Lock = _thread.LockType
get_ident = _thread.get_ident

_alive: list[Thread] = []


def _ms(seconds: float | None) -> float | None:
    return None if seconds is None else 1000 * seconds


def _join_all() -> None:
    _tasks.block_until(lambda: all(thread.daemon for thread in _alive))


class Thread:
    def __init__(
        self,
        group: None = None,
        target: _t.Function | None = None,
        name: str | None = None,
        args: _t.Sequence[object] = (),
        kwargs: dict[str, object] | None = None,
        *,
        daemon: bool | None = None,
    ) -> None:
        self._work = (target, args, kwargs or {})
        self.name = name or "Thread"
        self.daemon = bool(daemon)
        self.ident: int | None = None

    def run(self) -> None:
        target, args, kwargs = self._work
        if target:
            target(*args, **kwargs)

    def _run_and_leave(self) -> None:
        try:
            self.run()
        finally:
            _alive.remove(self)

    def start(self) -> None:
        if self.ident is not None:
            raise RuntimeError("threads can only be started once")
        _alive.append(self)
        try:
            self.ident = _thread.start_new_thread(self._run_and_leave, ())
        except RuntimeError:
            _alive.remove(self)
            raise

    def is_alive(self) -> bool:
        return self in _alive

    def join(self, timeout: float | None = None) -> None:
        _tasks.block_until(lambda: self not in _alive, _ms(timeout))

    def setDaemon(self, daemon: bool) -> None:  # noqa: N802
        self.daemon = daemon

    isAlive = is_alive  # noqa: N815


class Event:
    def __init__(self) -> None:
        self._set = False

    def is_set(self) -> bool:
        return self._set

    def set(self) -> None:
        self._set = True

    def clear(self) -> None:
        self._set = False

    def wait(self, timeout: float | None = None) -> bool:
        return _tasks.block_until(self.is_set, _ms(timeout))

    isSet = is_set  # noqa: N815


class Timer(Thread):
    def __init__(
        self,
        interval: float,
        function: _t.Function,
        args: _t.Sequence[object] | None = None,
        kwargs: dict[str, object] | None = None,
    ) -> None:
        super().__init__(target=function, args=args or (), kwargs=kwargs)
        self._interval = interval
        self._cancelled = Event()

    def run(self) -> None:
        if not self._cancelled.wait(self._interval):
            super().run()

    def cancel(self) -> None:
        self._cancelled.set()


class RLock:
    """A lock that its owner may take again."""

    def __init__(self) -> None:
        self._lock = Lock()
        self._owner: int | None = None
        self._depth = 0

    def acquire(self, blocking: bool = True, timeout: float = -1) -> bool:
        if self._owner != get_ident() and not self._lock.acquire(blocking, timeout):
            return False
        self._owner = get_ident()
        self._depth += 1
        return True

    def release(self) -> None:
        if self._owner != get_ident():
            raise RuntimeError("cannot release un-acquired lock")
        self._depth -= 1
        if self._depth == 0:
            self._owner = None
            self._lock.release()

    def __enter__(self) -> bool:
        return self.acquire()

    def __exit__(self, *_error: object) -> None:
        self.release()


def active_count() -> int:
    return 1 + len(_alive)
