"""The brick, as programs from before version 2 use it."""

import _screen
import _time
from _missing import NoEffect
from _pybricks_ev3.brick import EV3Brick

__all__ = ["battery", "buttons", "display", "light", "sound"]

_TEXT_HEIGHT = 15


class _Display:
    image = NoEffect("display.image")

    def clear(self) -> None:
        _screen.clear()

    def text(self, text: object, coordinate: tuple[int, int] | None = None) -> None:
        if coordinate is None:
            _screen.print_lines(str(text), _TEXT_HEIGHT)
        else:
            _screen.text(str(text), coordinate[0], coordinate[1] - _TEXT_HEIGHT, _TEXT_HEIGHT)


class _Sound:
    file = NoEffect("sound.file")

    def beep(self, frequency: float = 500, duration: float = 100, volume: float = 30) -> None:
        EV3Brick.speaker.set_volume(volume)
        EV3Brick.speaker.beep(frequency, duration)

    def beeps(self, number: int) -> None:
        for _ in range(number):
            self.beep()
            _time.sleep_ms(100)


battery = EV3Brick.battery
buttons = EV3Brick.buttons.pressed
light = EV3Brick.light.on
display = _Display()
sound = _Sound()
