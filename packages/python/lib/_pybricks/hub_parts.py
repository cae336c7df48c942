"""The hub's buttons, light, speaker, battery and system."""

import _hub
import _tasks
import _types as _t
from _missing import NoEffect
from _pybricks.color_space import rgb_from_color
from _pybricks.multitasking import perform, wait
from pybricks.parameters import Button, Color

_BUTTONS = (Button.LEFT, Button.RIGHT, Button.CENTER, Button.BLUETOOTH, Button.UP, Button.DOWN)
_STORAGE_BYTES = 512


def pressed_buttons() -> list[Button]:
    held = _hub.held()
    return [button for button in _BUTTONS if held >> button.value & 1] if held else []


def play_notes(notes: _t.Iterable[str], tempo: float, volume: float) -> _t.Task:
    """A note is a name and a fraction, such as "C4/4". A dot adds half its length, and "_" ties it to the next."""
    for note in notes:
        name, _, length = note.partition("/")
        fraction = length.rstrip("._")
        if not fraction.isdigit() or int(fraction) == 0:
            raise ValueError(f"{note!r} is not a note such as 'C4/4' or 'R/8'")
        ms = 240_000 / tempo / int(fraction) * (1.5 if "." in length else 1)
        _hub.tone(_hub.note_hz(name), ms if "_" in length else ms * 7 / 8, volume)
        yield from _tasks.sleep(ms)


class Keypad:
    def pressed(self) -> set[Button]:
        return set(pressed_buttons())


class ColorLight:
    def __init__(self) -> None:
        self._last: tuple[Color | None, int] = (None, 0)

    def on(self, color: Color) -> None:
        if color is not self._last[0]:
            self._last = (color, rgb_from_color(color))
        _hub.light(self._last[1])

    def off(self) -> None:
        _hub.light(0)

    def blink(self, color: Color, durations: _t.Iterable[float]) -> None:
        rgb = rgb_from_color(color)
        _hub.light(rgb, [(0 if index % 2 else rgb, ms) for index, ms in enumerate(durations)])

    def animate(self, colors: _t.Iterable[Color], interval: float) -> None:
        _hub.light(0, [(rgb_from_color(color), interval) for color in colors])


class Speaker:
    _volume: float = 100

    def volume(self, volume: float | None = None) -> float | None:
        if volume is None:
            return Speaker._volume
        Speaker._volume = max(0, min(volume, 100))
        return None

    def beep(self, frequency: float = 500, duration: float = 100) -> _t.Loose:
        """A negative duration keeps the tone going, and does not wait."""
        _hub.tone(frequency, duration, Speaker._volume)
        return wait(max(0, duration))

    def play_notes(self, notes: _t.Iterable[str], tempo: float = 120) -> _t.Loose:
        return perform(play_notes(notes, tempo, Speaker._volume))


class Battery:
    def voltage(self) -> int:
        return _hub.BATTERY_MV

    def current(self) -> int:
        return _hub.BATTERY_MA


class Charger:
    """A robot on the table has no cable."""

    def connected(self) -> bool:
        return False

    def status(self) -> int:
        return 0

    def current(self) -> int:
        return 0


class Ble:
    broadcast = NoEffect("ble.broadcast")
    observe = NoEffect("ble.observe", None)
    observe_enable = NoEffect("ble.observe_enable")
    signal_strength = NoEffect("ble.signal_strength", -128)
    version = NoEffect("ble.version", "")


class System:
    _stop_bits = 1 << _hub.CENTER
    _stored = bytearray(_STORAGE_BYTES)

    def set_stop_button(self, button: Button | _t.Iterable[Button] | None) -> None:
        buttons = () if button is None else (button,) if isinstance(button, Button) else button
        System._stop_bits = sum({1 << Button.value_of(each) for each in buttons})
        _hub.set_stop_buttons(System._stop_bits)

    def shutdown(self) -> None:
        _hub.shut_down()

    def name(self) -> str:
        return "Inktrack"

    def reset_reason(self) -> int:
        return 0

    def info(self) -> dict[str, object]:
        return {
            "name": self.name(),
            "reset_reason": self.reset_reason(),
            "host_connected_ble": False,
            "program_start_type": 2,
            "program_id": 0,
        }

    def storage(self, offset: int, *, read: int | None = None, write: bytes | None = None) -> bytes | None:
        """It starts as zeros, and lasts for the run."""
        if (read is None) == (write is None):
            raise TypeError("give either read or write")
        end = offset + (read or len(write or b""))
        if offset < 0 or end > _STORAGE_BYTES:
            raise ValueError(f"the hub stores {_STORAGE_BYTES} bytes")
        if write is None:
            return bytes(System._stored[offset:end])
        System._stored[offset:end] = write
        return None

    def reset_storage(self) -> None:
        System._stored = bytearray(_STORAGE_BYTES)
