"""Constants for ports, directions, ways to stop and colours."""

from _pybricks.icons import Icon
from _pybricks.matrix import Matrix

__all__ = ["Axis", "Button", "Color", "Direction", "Icon", "Port", "Side", "Stop"]


class _Constant:
    def __init__(self, name: str, value: int) -> None:
        self.name = name
        self.value = value

    def __repr__(self) -> str:
        return type(self).__name__ + "." + self.name

    @classmethod
    def define(cls, *names: str, first: int = 0) -> None:
        for value, name in enumerate(names, first):
            setattr(cls, name, cls(name, value))

    @classmethod
    def value_of(cls, constant: object) -> int:
        if not isinstance(constant, cls):
            raise TypeError(f"expected a {cls.__name__}, not {constant!r}")
        return constant.value


class Port(_Constant):
    """The sockets on the hub. The standard robot has wheels on A and B, and colour sensors on C and D."""

    A: Port
    B: Port
    C: Port
    D: Port
    E: Port
    F: Port


class Direction(_Constant):
    """Which way a motor turns for a positive speed. A left wheel usually needs `COUNTERCLOCKWISE`."""

    CLOCKWISE: Direction
    COUNTERCLOCKWISE: Direction


class Stop(_Constant):
    """What happens after a move: `COAST` rolls out, `BRAKE` slows, `HOLD` stays put, and `NONE` keeps going."""

    COAST: Stop
    BRAKE: Stop
    HOLD: Stop
    NONE: Stop
    COAST_SMART: Stop


class Side(_Constant):
    """A side of the hub, such as `Side.TOP`."""

    FRONT: Side
    LEFT: Side
    TOP: Side
    BACK: Side
    RIGHT: Side
    BOTTOM: Side


class Button(_Constant):
    """A button on the hub, such as `Button.LEFT`."""

    LEFT: Button
    RIGHT: Button
    CENTER: Button
    BLUETOOTH: Button
    UP: Button
    DOWN: Button


Port.define("A", "B", "C", "D", "E", "F")
Direction.define("CLOCKWISE", "COUNTERCLOCKWISE")
Stop.define("COAST", "BRAKE", "HOLD", "NONE", "COAST_SMART")
Side.define("FRONT", "LEFT", "TOP", "BACK", "RIGHT", "BOTTOM")
# The hub's buttons count as they do in device calls. The rest belong to remotes.
Button.define("LEFT", "RIGHT", "CENTER", "BLUETOOTH", "UP", "DOWN")
Button.define("LEFT_PLUS", "LEFT_MINUS", "RIGHT_PLUS", "RIGHT_MINUS", "A", "B", "X", "Y", "LB", "RB", first=8)
Button.define("LEFT_UP", "LEFT_DOWN", "RIGHT_UP", "RIGHT_DOWN", "BEACON", "LJ", "RJ", "GUIDE", "MENU", "VIEW", first=18)


class Axis(Matrix):
    """A direction on the robot: X is ahead, Y to the left and Z up."""

    X: Axis
    Y: Axis
    Z: Axis

    def __init__(self, x: float, y: float, z: float) -> None:
        super().__init__([[x], [y], [z]])

    def __neg__(self) -> Axis:
        return Axis(0 - self[0], 0 - self[1], 0 - self[2])


Axis.X = Axis(1, 0, 0)
Axis.Y = Axis(0, 1, 0)
Axis.Z = Axis(0, 0, 1)

_NAMED_COLORS = {
    "RED": (0, 100, 100),
    "BROWN": (30, 100, 50),
    "ORANGE": (30, 100, 100),
    "YELLOW": (60, 100, 100),
    "GREEN": (120, 100, 100),
    "CYAN": (180, 100, 100),
    "BLUE": (240, 100, 100),
    "VIOLET": (270, 100, 100),
    "MAGENTA": (300, 100, 100),
    "WHITE": (0, 0, 100),
    "GRAY": (0, 0, 50),
    "BLACK": (0, 0, 10),
    "NONE": (0, 0, 0),
}


class Color:
    """A colour, such as `Color.RED`. Mix your own from a hue (0 to 359), saturation and brightness (0 to 100)."""

    RED: Color
    BROWN: Color
    ORANGE: Color
    YELLOW: Color
    GREEN: Color
    CYAN: Color
    BLUE: Color
    VIOLET: Color
    MAGENTA: Color
    WHITE: Color
    GRAY: Color
    BLACK: Color
    NONE: Color

    def __init__(self, h: float, s: float = 100, v: float = 100) -> None:
        self.h = int(h) % 360
        self.s = max(0, min(int(s), 100))
        self.v = max(-100, min(int(v), 100))

    def __getitem__(self, index: int) -> int:
        return (self.h, self.s, self.v)[index]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, type(self)) and self.h == other.h and self.s == other.s and self.v == other.v

    def __hash__(self) -> int:
        return (self.h * 101 + self.s) * 201 + self.v

    def __mul__(self, factor: float) -> Color:
        return Color(self.h, self.s, self.v * factor)

    def __rmul__(self, factor: float) -> Color:
        return self * factor

    def __truediv__(self, divisor: float) -> Color:
        return self * (1 / divisor)

    def __rshift__(self, degrees: int) -> Color:
        return Color(self.h + degrees, self.s, self.v)

    def __lshift__(self, degrees: int) -> Color:
        return self >> -degrees

    def __repr__(self) -> str:
        for name, parts in _NAMED_COLORS.items():
            if parts == (self.h, self.s, self.v):
                return "Color." + name
        return f"Color(h={self.h}, s={self.s}, v={self.v})"


for _name, _parts in _NAMED_COLORS.items():
    setattr(Color, _name, Color(*_parts))
