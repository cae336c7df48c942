"""The `time` module, on the match's clock. It starts at 0 when the program does."""

from _doorway import call, check, look_up

_NOW = look_up("clock.now")
_SLEEP = look_up("clock.sleep")


def sleep(seconds: float) -> None:
    """Waits for this many seconds. Motors that are running keep running."""
    check(call(_SLEEP, seconds * 1000))


def sleep_ms(ms: float) -> None:
    """Waits for this many milliseconds. 1000 is one second."""
    check(call(_SLEEP, ms))


def sleep_us(us: float) -> None:
    check(call(_SLEEP, us / 1000))


def ticks_ms() -> int:
    """The robot's clock, in milliseconds."""
    return call(_NOW, 0)


def ticks_us() -> int:
    return ticks_ms() * 1000


def ticks_add(ticks: int, delta: int) -> int:
    return ticks + delta


def ticks_diff(later: int, earlier: int) -> int:
    """How many milliseconds lie between two readings of `ticks_ms()`."""
    return later - earlier


def time() -> float:
    """The robot's clock, in seconds."""
    return ticks_ms() / 1000


def time_ns() -> int:
    return ticks_ms() * 1_000_000


def localtime(seconds: float | None = None) -> tuple[int, ...]:
    """A robot has no calendar, so every program starts at the first moment of 1970."""
    whole = int(time() if seconds is None else seconds)
    days = whole // 86400
    return 1970, 1, 1 + days, whole // 3600 % 24, whole // 60 % 60, whole % 60, (3 + days) % 7, 1 + days


gmtime = localtime
monotonic = perf_counter = time
ticks_cpu = ticks_us
