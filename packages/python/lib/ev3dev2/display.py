"""The brick's screen. What is drawn shows at once, without `update`."""

import _missing
import _screen
import _types as _t

_CELL = (8, 10)


def _height(font: _t.Loose) -> int:
    """Fonts are known by name, such as "luBS14"."""
    return int("".join(letter for letter in str(font or "") if letter.isdigit())[-2:] or 12)


class Display:
    draw = _missing.NoEffect("Display.draw")
    image = _missing.NoEffect("Display.image")

    xres = _screen.WIDTH
    yres = _screen.HEIGHT
    shape = (xres, yres)

    def __init__(self, desc: str = "Display") -> None:
        self.desc = desc

    def _begin(self, clear_screen: bool) -> None:
        if clear_screen:
            _screen.clear()

    def clear(self) -> None:
        _screen.clear()

    def update(self) -> None:
        """Everything is on the screen already."""

    def text_pixels(
        self,
        text: object,
        clear_screen: bool = True,
        x: int = 0,
        y: int = 0,
        text_color: str = "black",
        font: _t.Loose = None,
    ) -> None:
        self._begin(clear_screen)
        _screen.text(str(text), x, y, _height(font), text_color == "white")

    def text_grid(
        self,
        text: object,
        clear_screen: bool = True,
        x: int = 0,
        y: int = 0,
        text_color: str = "black",
        font: _t.Loose = None,
    ) -> None:
        self.text_pixels(text, clear_screen, x * _CELL[0], y * _CELL[1], text_color, font)

    def line(
        self,
        clear_screen: bool = True,
        x1: int = 10,
        y1: int = 10,
        x2: int = 50,
        y2: int = 50,
        line_color: str = "black",
        width: int = 1,
    ) -> None:
        self._begin(clear_screen)
        _screen.line(x1, y1, x2, y2, width, line_color == "white")

    def circle(
        self,
        clear_screen: bool = True,
        x: int = 50,
        y: int = 50,
        radius: int = 40,
        fill_color: str | None = "black",
        outline_color: str = "black",
    ) -> None:
        self._begin(clear_screen)
        _screen.circle(x, y, radius, fill_color is not None, fill_color == "white")
        _screen.circle(x, y, radius, False, outline_color == "white")

    def rectangle(
        self,
        clear_screen: bool = True,
        x1: int = 10,
        y1: int = 10,
        x2: int = 80,
        y2: int = 40,
        fill_color: str | None = "black",
        outline_color: str = "black",
    ) -> None:
        self._begin(clear_screen)
        _screen.box(x1, y1, x2, y2, fill_color is not None, fill_color == "white")
        _screen.box(x1, y1, x2, y2, False, outline_color == "white")

    def point(self, clear_screen: bool = True, x: int = 10, y: int = 10, point_color: str = "black") -> None:
        self._begin(clear_screen)
        _screen.box(x, y, x + 1, y + 1, True, point_color == "white")
