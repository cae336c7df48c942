"""A queue for passing things between threads."""

import _tasks
import _types as _t


class Empty(Exception):  # noqa: N818
    pass


class Full(Exception):  # noqa: N818
    pass


def _limit_ms(block: bool, timeout: float | None) -> float | None:
    return (None if timeout is None else 1000 * timeout) if block else 0


class Queue:
    def __init__(self, maxsize: int = 0) -> None:
        self.maxsize = maxsize
        self._items: list[object] = []

    def qsize(self) -> int:
        return len(self._items)

    def empty(self) -> bool:
        return not self._items

    def full(self) -> bool:
        return 0 < self.maxsize <= len(self._items)

    def put(self, item: object, block: bool = True, timeout: float | None = None) -> None:
        if not _tasks.block_until(lambda: not self.full(), _limit_ms(block, timeout)):
            raise Full
        self._items.append(item)

    def get(self, block: bool = True, timeout: float | None = None) -> _t.Loose:
        while _tasks.block_until(self.qsize, _limit_ms(block, timeout)):
            try:
                return self._items.pop(0)
            except IndexError:
                pass  # Another thread came first.
        raise Empty

    def put_nowait(self, item: object) -> None:
        self.put(item, False)

    def get_nowait(self) -> _t.Loose:
        return self.get(False)
