"""An EV3's screen, in pixels from its top left corner."""

from _doorway import call, check, look_up

_CLEAR = look_up("screen.clear")
_SCROLL = look_up("screen.scroll")
_LINE = look_up("screen.line")
_BOX = look_up("screen.box")
_CIRCLE = look_up("screen.circle")
_TEXT = look_up("screen.text")

WIDTH = 178
HEIGHT = 128

_next_line_y = 0


def clear() -> None:
    global _next_line_y
    _next_line_y = 0
    call(_CLEAR, 0)


def line(x: float, y: float, x2: float, y2: float, width: float = 1, white: bool = False) -> None:
    check(call(_LINE, x, y, x2, y2, width, white))


def box(x: float, y: float, x2: float, y2: float, filled: bool, white: bool = False) -> None:
    check(call(_BOX, x, y, x2, y2, bool(filled), white))


def circle(x: float, y: float, radius: float, filled: bool, white: bool = False) -> None:
    check(call(_CIRCLE, x, y, radius, bool(filled), white))


def text_width(words: str, height: int) -> int:
    return (len(words) * height + 1) // 2


def text(words: str, x: float, y: float, height: int, white: bool = False, on_box: bool = False) -> None:
    """`on_box` first covers what is beneath it with the other colour."""
    for row in words.split("\n"):
        if on_box:
            box(x, y, x + text_width(row, height), y + height, True, not white)
        check(call(_TEXT, row, x, y, height, white))
        y += height


def print_lines(words: str, height: int) -> None:
    """Like a terminal, which scrolls when it is full."""
    global _next_line_y
    for row in words.split("\n"):
        if _next_line_y + height > HEIGHT:
            call(_SCROLL, _next_line_y + height - HEIGHT)
            _next_line_y = HEIGHT - height
        text(row, 0, _next_line_y, height)
        _next_line_y += height
