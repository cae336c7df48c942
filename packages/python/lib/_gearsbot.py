"""The devices that programs written for the GearsBot simulator use. Lengths are in cm."""

import _radio
import _sensors
import _types as _t
from _doorway import LOCKED, call, check, look_up, no_device
from _missing import tell_once

_PEN_COUNT = look_up("pen.count")
_SET_DOWN = look_up("pen.setDown")
_SET_COLOR = look_up("pen.setColor")
_SET_WIDTH = look_up("pen.setWidth")

_GROUPS: dict[object, int] = {"all": _radio.TO_ALL, "team": _radio.TO_TEAM}
_LIDAR_RAYS = 360


class Pen:
    """Draws on the floor as the robot drives.

    Our pens have no port, so each new address gets the robot's next pen, for as long as it has more.
    """

    _addresses: list[object] = []

    def __init__(self, address: object = None) -> None:
        count = call(_PEN_COUNT, 0)
        if count == 0:
            raise no_device("this robot has no pen")
        is_new = address not in Pen._addresses
        if is_new:
            Pen._addresses.append(address)
        self._index = min(Pen._addresses.index(address), count - 1)
        self._down = False
        if is_new:
            call(_SET_COLOR, self._index, 0)

    def _set(self, setting: int, value: float) -> None:
        status = call(setting, self._index, value)
        if status == LOCKED:
            tell_once("The pen is locked in this game, so it stays as it is.")
        else:
            check(status)

    def down(self) -> None:
        """Puts the pen on the floor, so that it draws wherever the robot goes."""
        self._set(_SET_DOWN, 1)
        self._down = True

    def up(self) -> None:
        """Lifts the pen, so that the robot moves without drawing."""
        self._set(_SET_DOWN, 0)
        self._down = False

    def isDown(self) -> bool:  # noqa: N802
        return self._down

    def setColor(self, r: float = 0.5, g: float = 0.5, b: float = 0.5) -> None:  # noqa: N802
        """Draws in this mix of red, green and blue from now on, each from 0 to 1."""
        red, green, blue = (round(255 * max(0, min(part, 1))) for part in (r, g, b))
        self._set(_SET_COLOR, red << 16 | green << 8 | blue)

    def setWidth(self, width: float = 1.0) -> None:  # noqa: N802
        """Draws lines this many cm wide from now on."""
        self._set(_SET_WIDTH, 10 * width)


class GpsReadings:
    _port: int

    @property
    def x(self) -> float:
        """How many cm the sensor is to the right of the arena's middle."""
        return _sensors.position_mm(self._port, 0) / 10

    @property
    def y(self) -> float:
        """How many cm the sensor is beyond the arena's middle."""
        return _sensors.position_mm(self._port, 1) / 10

    @property
    def altitude(self) -> float:
        return _sensors.position_mm(self._port, 2) / 10

    @property
    def position(self) -> tuple[float, float, float]:
        return self.x, self.y, self.altitude


class LidarReadings:
    _port: int

    def get_distances(self) -> list[float]:
        """One for each degree, clockwise from ahead. The sweep takes time, as a real one does."""
        return [_sensors.beam_mm(self._port, degrees) / 10 for degrees in range(_LIDAR_RAYS)]


class Radio:
    """Robots count from 0, in the order of their seats."""

    _mailboxes: dict[str, list[tuple[object, int]]] = {}

    def __init__(self, address: object = None) -> None:
        self.empty()

    def _collect(self) -> None:
        while message := _radio.take():
            mailbox, value, sender = message
            Radio._mailboxes.setdefault(mailbox, []).append((value, sender))

    def send(self, dest: _t.Loose, mailbox: str, value: object) -> None:
        """`dest` is a robot's number, a list of them, "all" or "team". A tuple arrives as a list."""
        for each in dest if isinstance(dest, (list, tuple)) else (dest,):
            if each not in _GROUPS and not (isinstance(each, int) and each >= 0):
                raise ValueError(f"{each!r} is not a robot's number, 'all' or 'team'")
            _radio.send(_GROUPS.get(each, each), mailbox, value)

    def available(self, mailbox: str) -> int:
        self._collect()
        return len(Radio._mailboxes.get(mailbox, ()))

    def read(self, mailbox: str) -> tuple[object, int] | None:
        """The oldest value, with its sender."""
        return Radio._mailboxes[mailbox].pop(0) if self.available(mailbox) else None

    def empty(self, mailbox: str | None = None) -> None:
        if mailbox is None:
            _radio.clear()
            Radio._mailboxes.clear()
        else:
            self._collect()
            Radio._mailboxes.pop(mailbox, None)
