"""What the full Python's strings and tuples can do, and MicroPython's cannot.

Built-in types cannot be added to, so `full-python.ts` turns `name.title()` into `_full(name).title()`.
"""

import _types as _t


class _Sliced:
    def __init__(self, items: _t.Loose) -> None:
        self._items = items

    def __getitem__(self, part: _t.Loose) -> _t.Loose:
        items = self._items
        picked = list(items)[part]
        return "".join(picked) if isinstance(items, str) else type(items)(picked)


class _Text(_Sliced):
    def ljust(self, width: int, fill: str = " ") -> str:
        return self._items + fill * (width - len(self._items))

    def rjust(self, width: int, fill: str = " ") -> str:
        return fill * (width - len(self._items)) + self._items

    def zfill(self, width: int) -> str:
        text = self._items
        signed = int(text[:1] in ("+", "-"))
        return text[:signed] + "0" * (width - len(text)) + text[signed:]

    def capitalize(self) -> str:
        return self._items[:1].upper() + self._items[1:].lower()

    def title(self) -> str:
        pairs = zip(" " + self._items, self._items)  # noqa: B905
        return "".join(each.lower() if before.isalpha() or before > "\xbf" else each.upper() for before, each in pairs)

    def swapcase(self) -> str:
        return "".join(each.lower() if each.isupper() else each.upper() for each in self._items)

    def casefold(self) -> str:
        return self._items.lower()

    def isalnum(self) -> bool:
        return self._items != "" and all(each.isalpha() or each.isdigit() for each in self._items)

    def isnumeric(self) -> bool:
        return self._items.isdigit()

    isdecimal = isnumeric

    def removeprefix(self, prefix: str) -> str:
        return self._items[len(prefix) :] if self._items.startswith(prefix) else self._items

    def removesuffix(self, suffix: str) -> str:
        return self._items[: -len(suffix)] if suffix and self._items.endswith(suffix) else self._items


def full(value: object) -> object:
    if type(value) is str:
        return _Text(value)
    return _Sliced(value) if type(value) in (tuple, bytes) else value
