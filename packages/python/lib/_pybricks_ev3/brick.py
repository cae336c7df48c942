"""The EV3 brick."""

import _hub
import _screen
import _tasks
import _time
import _types as _t
from _missing import NoEffect, say
from _pybricks.color_space import rgb_from_color
from _pybricks.hub_parts import Battery, play_notes, pressed_buttons
from pybricks.media.ev3dev import Font
from pybricks.parameters import Button, Color


class Buttons:
    def pressed(self) -> list[Button]:
        """A list of the buttons that are held down now. Try `if Button.UP in ev3.buttons.pressed():`."""
        return pressed_buttons()


class Light:
    def on(self, color: Color | None) -> None:
        """Makes the light shine `Color.RED`, `ORANGE`, `YELLOW` or `GREEN`. Any other colour turns it off."""
        lit = color in (Color.RED, Color.ORANGE, Color.YELLOW, Color.GREEN)
        _hub.light(rgb_from_color(color) if color and lit else 0)

    def off(self) -> None:
        _hub.light(0)


class Speaker:
    play_file = NoEffect("speaker.play_file")
    set_speech_options = NoEffect("speaker.set_speech_options")

    _volume: float = 100

    def beep(self, frequency: float = 500, duration: float = 100) -> None:
        """Beeps for `duration` milliseconds. More `frequency` (Hz) sounds higher."""
        _hub.tone(frequency, duration, Speaker._volume)
        _time.sleep_ms(max(0, duration))

    def play_notes(self, notes: _t.Iterable[str], tempo: float = 120) -> None:
        _tasks.run(play_notes(notes, tempo, Speaker._volume))

    def say(self, text: str) -> None:
        """Says a text. In Inktrack, the words appear in the console."""
        say(text)

    def set_volume(self, volume: float, which: str = "_all_") -> None:
        if which != "PCM":
            Speaker._volume = volume


class Screen:
    load_image = NoEffect("screen.load_image")
    draw_image = NoEffect("screen.draw_image")
    save = NoEffect("screen.save")

    width = _screen.WIDTH
    height = _screen.HEIGHT
    _font = Font.DEFAULT

    def clear(self) -> None:
        """Wipes the screen."""
        _screen.clear()

    def set_font(self, font: Font) -> None:
        Screen._font = font

    def print(self, *args: object, sep: str = " ", end: str = "\n") -> None:
        """Writes a new line of text on the screen."""
        _screen.print_lines(sep.join(str(each) for each in args), self._font.height)

    def draw_text(
        self, x: int, y: int, text: object, text_color: Color = Color.BLACK, background_color: Color | None = None
    ) -> None:
        _screen.text(str(text), x, y, self._font.height, text_color == Color.WHITE, background_color is not None)

    def draw_pixel(self, x: int, y: int, color: Color = Color.BLACK) -> None:
        _screen.box(x, y, x + 1, y + 1, True, color == Color.WHITE)

    def draw_line(self, x1: int, y1: int, x2: int, y2: int, width: int = 1, color: Color = Color.BLACK) -> None:
        _screen.line(x1, y1, x2, y2, width, color == Color.WHITE)

    def draw_box(
        self, x1: int, y1: int, x2: int, y2: int, r: int = 0, fill: bool = False, color: Color = Color.BLACK
    ) -> None:
        """Its corners are always square."""
        _screen.box(x1, y1, x2, y2, fill, color == Color.WHITE)

    def draw_circle(self, x: int, y: int, r: int, fill: bool = False, color: Color = Color.BLACK) -> None:
        _screen.circle(x, y, r, fill, color == Color.WHITE)


class EV3Brick:
    """The robot's computer, with its screen, light, speaker and buttons."""

    battery = Battery()
    buttons = Buttons()
    light = Light()
    screen = Screen()
    speaker = Speaker()
