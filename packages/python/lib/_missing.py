"""Stand-ins for what a real robot has and Inktrack lacks. Each says so by name when it is used."""

import _types as _t

_told: set[str] = set()


def tell_once(notice: str) -> None:
    if notice not in _told:
        _told.add(notice)
        print("[" + notice + "]")


class NotSimulated:
    """For a function, class or part that a program cannot do without. It raises an error."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __call__(self, *_args: object, **_keywords: object) -> _t.NoReturn:
        raise NotImplementedError("Inktrack cannot simulate " + self._name)

    def __getattr__(self, member: str) -> _t.Loose:
        return NotSimulated(self._name + "." + member)

    def __repr__(self) -> str:
        return f"<not simulated: {self._name}>"

    def __getitem__(self, _key: object) -> _t.Loose:
        return self()


class MissingReading(NotSimulated):
    """The same, for a property."""

    def __get__(self, *_owner: object) -> _t.Loose:
        return self()


class NoEffect:
    """For one that does not change where a robot drives, such as a sound file. The program carries on with `result`."""

    # An empty tuple can be awaited.
    def __init__(self, name: str, result: object = ()) -> None:
        self._name = name
        self._result = result

    def __call__(self, *_args: object, **_keywords: object) -> _t.Loose:
        tell_once(f"Inktrack does not simulate {self._name}. The program carries on without it.")
        return self._result

    def __getattr__(self, member: str) -> _t.Loose:
        return NoEffect(self._name + "." + member)


def say(text: object) -> None:
    """For a robot's voice, of which there are only the words."""
    print("[Says]", text)


def inert_class(name: str) -> NoEffect:
    """For a class whose objects have no effect either."""
    return NoEffect(name, NoEffect(name))


class UnusableClass(NotSimulated):
    """For a class that templates make an object of, whether or not they use it. Only using the object raises."""

    def __call__(self, *_args: object, **_keywords: object) -> _t.Loose:  # pyright: ignore[reportIncompatibleMethodOverride]
        return NotSimulated(self._name)
