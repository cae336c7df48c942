"""The brick's screen as rows and columns of text, which count from 1."""

import _screen


class Console:
    echo = False
    cursor = False

    def __init__(self, font: str = "Lat15-TerminusBold24x12") -> None:
        self.set_font(font)

    def set_font(self, font: str = "Lat15-TerminusBold24x12", reset_console: bool = True) -> None:
        """A font's name ends with its height, or its height and width."""
        size = "".join(letter for letter in font.split("-")[-1] if letter.isdigit() or letter == "x").strip("x")
        self._height = int(size.split("x")[0] or 16)
        self.rows = _screen.HEIGHT // self._height
        self.columns = 2 * _screen.WIDTH // self._height
        if reset_console:
            self.reset_console()

    def reset_console(self) -> None:
        _screen.clear()

    def text_at(
        self,
        text: str,
        column: int = 1,
        row: int = 1,
        reset_console: bool = False,
        inverse: bool = False,
        alignment: str = "L",
    ) -> None:
        if reset_console:
            self.reset_console()
        before = {"C": len(text) // 2, "R": len(text) - 1}.get(alignment[:1].upper(), 0)
        _screen.text(
            text, (column - 1 - before) * self._height / 2, (row - 1) * self._height, self._height, inverse, True
        )

    def clear_to_eol(self, column: int = 1, row: int = 1) -> None:
        _screen.box(
            (column - 1) * self._height / 2, (row - 1) * self._height, _screen.WIDTH, row * self._height, True, True
        )
