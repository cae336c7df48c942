"""The devices that only Inktrack's robots have."""

import _radio
import _types as _t
from _camera import Camera
from _doorway import LOCKED, call, check, fail, look_up, no_device
from _missing import tell_once
from _pybricks.color_space import rgb_from_color
from pybricks.parameters import Color

__all__ = ["Camera", "Pen", "Radio", "Scanner"]

_COUNT = look_up("pen.count")
_SET_DOWN = look_up("pen.setDown")
_SET_COLOR = look_up("pen.setColor")
_SET_WIDTH = look_up("pen.setWidth")
_LENGTH = look_up("pen.length")
_SCAN = look_up("scanner.distance")
_TEAM = look_up("radio.team")
_MEMBER = look_up("radio.member")


def _rgb(color: Color | str | tuple[float, float, float]) -> int:
    if isinstance(color, Color):
        return rgb_from_color(color)
    if isinstance(color, str):
        digits = color[1:].lower()
        if color[:1] == "#" and len(digits) in (3, 6) and all(digit in "0123456789abcdef" for digit in digits):
            return int(digits if len(digits) == 6 else "".join(2 * digit for digit in digits), 16)
    elif isinstance(color, (tuple, list)) and len(color) == 3 and all(0 <= part <= 255 for part in color):
        return round(color[0]) << 16 | round(color[1]) << 8 | round(color[2])
    raise ValueError('a colour looks like Color.RED, "#ff0000" or (255, 0, 0)')


class Pen:
    """Draws on the floor as the robot drives. It starts up, so call `down()`. `Pen(1)` is a second pen."""

    def __init__(self, index: int = 0) -> None:
        count = call(_COUNT, 0)
        if index not in range(count):
            raise no_device(f"there is no pen {index!r}: this robot has {count}, counted from 0")
        self._index = index

    def _set(self, setting: int, value: float) -> None:
        status = call(setting, self._index, value)
        if status != LOCKED:
            check(status)
        else:
            tell_once("The pen is locked in this game, so it stays as it is.")

    def down(self) -> None:
        """Puts the pen on the floor, so that it draws wherever the robot goes."""
        self._set(_SET_DOWN, 1)

    def up(self) -> None:
        """Lifts the pen, so that the robot moves without drawing. In Tron it stays down, and in sumo up."""
        self._set(_SET_DOWN, 0)

    def set_color(self, color: Color | str | tuple[float, float, float]) -> None:
        """Draws in this colour from now on: `Color.RED`, `"#ff0000"` or `(255, 0, 0)`."""
        self._set(_SET_COLOR, _rgb(color))

    def set_width(self, width: float) -> None:
        """Draws lines this many mm wide from now on, from 1 to 50. It starts at 10."""
        if not 1 <= width <= 50:
            raise ValueError("a pen is 1 to 50 mm wide")
        self._set(_SET_WIDTH, width)

    def length(self) -> int:
        """How many mm this pen has drawn so far."""
        return round(call(_LENGTH, self._index))


class Scanner:
    """Looks along the floor from the tip of the first pen, for ink and walls."""

    def __init__(self) -> None:
        if call(_COUNT, 0) == 0:
            raise no_device("the scanner looks from the pen, and this robot has none")

    def distance(self, angle: float = 0) -> int:
        """How many mm it is to ink or a wall, `angle` degrees to the right of ahead. At most 1000."""
        found = call(_SCAN, angle)
        if found is None:
            fail(None)
        return found


class Radio:
    """Talks to your team-mate. In team Tron, no other team can listen in or send to you."""

    def team(self) -> int:
        """Which team this robot is on: 1, 2, 3 and so on."""
        return call(_TEAM, 0) + 1

    def number(self) -> int:
        """Which robot of its team this is: 1 or 2. With it, one program can give each robot a job of its own."""
        return call(_MEMBER, 0) + 1

    def send(self, message: object) -> None:
        """Sends a text, a number or a list of them to your team-mate."""
        _radio.send(_radio.TO_TEAM, "", message)

    def receive(self) -> _t.Loose:
        """The oldest message that you have not yet read, or `None` if there is none. It does not wait."""
        found = _radio.take()
        return found[1] if found else None
