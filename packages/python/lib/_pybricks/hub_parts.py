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
    """The hub's buttons."""

    def pressed(self) -> set[Button]:
        """The buttons that are held down now. Try `if Button.LEFT in hub.buttons.pressed():`."""
        return set(pressed_buttons())


class ColorLight:
    """The coloured light around the hub's centre button."""

    def __init__(self) -> None:
        self._last: tuple[Color | None, int] = (None, 0)

    def on(self, color: Color) -> None:
        """Makes the light shine in a colour, such as `Color.GREEN`."""
        if color is not self._last[0]:
            self._last = (color, rgb_from_color(color))
        _hub.light(self._last[1])

    def off(self) -> None:
        """Turns the light off."""
        _hub.light(0)

    def blink(self, color: Color, durations: _t.Iterable[float]) -> None:
        """Keeps blinking. `[500, 200]` means on for 500 milliseconds, and then off for 200."""
        rgb = rgb_from_color(color)
        _hub.light(rgb, [(0 if index % 2 else rgb, ms) for index, ms in enumerate(durations)])

    def animate(self, colors: _t.Iterable[Color], interval: float) -> None:
        """Shows a list of colours over and over, each for `interval` milliseconds."""
        _hub.light(0, [(rgb_from_color(color), interval) for color in colors])


class Speaker:
    """Plays beeps and tunes."""

    _volume: float = 100

    def volume(self, volume: float | None = None) -> float | None:
        """Sets how loud it is, from 0 to 100. With empty brackets, tells you."""
        if volume is None:
            return Speaker._volume
        Speaker._volume = max(0, min(volume, 100))
        return None

    def beep(self, frequency: float = 500, duration: float = 100) -> _t.Loose:
        """Beeps for `duration` milliseconds, or for ever if that is minus. More `frequency` (Hz) sounds higher."""
        _hub.tone(frequency, duration, Speaker._volume)
        return wait(max(0, duration))

    def play_notes(self, notes: _t.Iterable[str], tempo: float = 120) -> _t.Loose:
        """Plays a tune such as `["C4/4", "E4/4", "G4/2"]`, at `tempo` beats a minute. `"R/4"` is a rest."""
        return perform(play_notes(notes, tempo, Speaker._volume))


class Battery:
    """The hub's battery. In Inktrack it never runs down."""

    def voltage(self) -> int:
        """The battery's voltage in millivolts. Here it never changes."""
        return _hub.BATTERY_MV

    def current(self) -> int:
        """How many milliamps the hub is using. Here it never changes."""
        return _hub.BATTERY_MA


class Charger:
    """The charging socket. A robot in Inktrack is never plugged in."""

    def connected(self) -> bool:
        """Whether a charging cable is in. Here it is always `False`."""
        return False

    def status(self) -> int:
        """How charging is going. Here it is always 0, for not charging."""
        return 0

    def current(self) -> int:
        """How many milliamps are charging the battery. Here it is always 0."""
        return 0


class Ble:
    """Bluetooth messages between hubs, which Inktrack does not simulate."""

    broadcast = NoEffect("ble.broadcast")
    observe = NoEffect("ble.observe", None)
    observe_enable = NoEffect("ble.observe_enable")
    signal_strength = NoEffect("ble.signal_strength", -128)
    version = NoEffect("ble.version", "")


class System:
    """The hub's stop button, name and small store of bytes."""

    _stop_bits = 1 << _hub.CENTER
    _stored = bytearray(_STORAGE_BYTES)

    def set_stop_button(self, button: Button | _t.Iterable[Button] | None) -> None:
        """Chooses which button ends your program, or `None`. It starts as `Button.CENTER`."""
        buttons = () if button is None else (button,) if isinstance(button, Button) else button
        System._stop_bits = sum({1 << Button.value_of(each) for each in buttons})
        _hub.set_stop_buttons(System._stop_bits)

    def shutdown(self) -> None:
        """Switches the hub off, which ends your program."""
        _hub.shut_down()

    def name(self) -> str:
        """The hub's name. Here it is always `"Inktrack"`."""
        return "Inktrack"

    def reset_reason(self) -> int:
        """Why the hub last started. Here it is always 0, for being switched on."""
        return 0

    def info(self) -> dict[str, object]:
        """A dictionary of facts about the hub, such as its name."""
        return {
            "name": self.name(),
            "reset_reason": self.reset_reason(),
            "host_connected_ble": False,
            "program_start_type": 2,
            "program_id": 0,
        }

    def storage(self, offset: int, *, read: int | None = None, write: bytes | None = None) -> bytes | None:
        """Reads or writes some of 512 bytes. They start as zeros, and here last only for the run."""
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
        """Sets all the stored bytes back to zero."""
        System._stored = bytearray(_STORAGE_BYTES)
