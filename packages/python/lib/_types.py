"""Names for annotations. MicroPython never evaluates those, so only the type checker needs them to exist."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
    from typing import Any, NoReturn

    # What a pupil passed, or a result that is awaitable inside a task and plain outside one.
    Loose = Any
    Task = Generator[int | None, None, Any]
    Function = Callable[..., Any]

    __all__ = ["Function", "Iterable", "Iterator", "Loose", "NoReturn", "Sequence", "Task"]
