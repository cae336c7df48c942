"""An EV3's fonts. Its pictures and sounds are LEGO's, so here they are only names."""

import _screen
from _missing import inert_class

__all__ = ["Font", "Image", "ImageFile", "SoundFile"]


class _Names:
    def __getattr__(self, name: str) -> str:
        return name.lower()


Image = inert_class("Image")
Align = _Names()
ImageFile = _Names()
SoundFile = _Names()


class Font:
    """All fonts look alike, but for their size."""

    DEFAULT: Font

    def __init__(
        self,
        family: str | None = None,
        size: int = 12,
        bold: bool = False,
        monospace: bool = False,
        lang: str | None = None,
        script: str | None = None,
    ) -> None:
        self.family = family or "Lucida"
        self.style = "Bold" if bold else "Regular"
        self.height = max(8, min(int(size), 24)) * 5 // 4
        self.width = _screen.text_width("m", self.height)

    def text_width(self, text: str) -> int:
        return _screen.text_width(text, self.height)

    def text_height(self, text: str) -> int:
        return self.height


Font.DEFAULT = Font()
