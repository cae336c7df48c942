"""The hub's 5 by 5 lights."""

import _hub
import _time
import _types as _t
from _pybricks.matrix import Matrix
from pybricks.parameters import Side

_QUARTERS = {Side.TOP: 0, Side.FRONT: 0, Side.RIGHT: 1, Side.BOTTOM: 2, Side.BACK: 2, Side.LEFT: 3}


def _picture(icon: _t.Loose) -> str:
    matrix = icon if isinstance(icon, Matrix) else Matrix(icon)
    if matrix.shape != (5, 5):
        raise ValueError("a picture needs 5 rows of 5 brightnesses")
    return _hub.picture_of(matrix._cells)


class LightMatrix:
    """The hub's screen of 5 by 5 lights."""

    def orientation(self, up: Side) -> None:
        """Chooses which side of the display is its top, such as `Side.LEFT`."""
        Side.value_of(up)
        _hub.turn_display(_QUARTERS[up])

    def off(self) -> None:
        """Turns all 25 lights off."""
        _hub.show_picture()

    def on(self, brightness: float = 100) -> None:
        """Turns all 25 lights on, from 0 to 100 percent."""
        _hub.show_picture(_hub.picture_of([brightness]) * 25)

    def pixel(self, row: int, column: int, brightness: float = 100) -> None:
        """Sets one light, from 0 to 100 percent. Rows and columns count from 0 to 4, from the top left."""
        _hub.set_pixel(row, column, brightness)

    def icon(self, icon: _t.Loose) -> None:
        """Shows a picture, such as `Icon.HEART`, or your own 5 rows of 5 numbers from 0 to 100."""
        _hub.show_picture(_picture(icon))

    def animate(self, matrices: _t.Iterable[_t.Loose], interval: float) -> None:
        """Shows a list of pictures over and over, each for `interval` milliseconds. Your program carries on."""
        _hub.animate([_picture(each) for each in matrices], interval)

    def number(self, number: float) -> None:
        """Shows a whole number from -99 to 99."""
        _hub.show_number(number)

    def char(self, char: str) -> None:
        """Shows one letter or digit, such as `"A"`."""
        if not isinstance(char, str):
            raise TypeError(f"expected a character in quotes, not {char!r}")
        if len(char) != 1:
            raise ValueError("char shows one character: use text for more")
        _hub.show_character(char)

    def text(self, text: str, on: float = 500, off: float = 50) -> None:
        """Spells out a text. Each letter shows for `on` milliseconds, with a gap of `off`."""
        if not isinstance(text, str):
            raise TypeError(f"expected a text in quotes, not {text!r}")
        _time.sleep_ms(_hub.spell(text, on, off))
