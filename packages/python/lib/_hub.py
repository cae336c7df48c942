"""The hub's buttons, light, speaker, 5 by 5 display and gyro, in the terms that all dialects share."""

import _types as _t
from _doorway import call, check, look_up

_HELD = look_up("buttons.held")
_HELD_FOR = look_up("buttons.heldFor")
_PRESSES = look_up("buttons.presses")
_SET_STOP = look_up("buttons.setStop")
_SHUT_DOWN = look_up("hub.shutDown")
_LIGHT = look_up("light.show")
_LIGHT_STEP = look_up("light.addStep")
_TONE = look_up("speaker.tone")
_PICTURE = look_up("display.picture")
_ADD_PICTURE = look_up("display.addPicture")
_CHARACTER = look_up("display.character")
_NUMBER = look_up("display.number")
_SPELL = look_up("display.spell")
_SCROLL = look_up("display.scroll")
_TURN = look_up("display.turn")
_PIXEL = look_up("display.pixel")
_SET_PIXEL = look_up("display.setPixel")
_TURNED = look_up("imu.turned")
_TILT = look_up("imu.tilt")
_ACCELERATION = look_up("imu.acceleration")
_ANGULAR_VELOCITY = look_up("imu.angularVelocity")
_UP_AXIS = look_up("imu.upAxis")
_CLAIM_SIDES = look_up("claim.hubSides")
_SLEEP = look_up("clock.sleep")

LEFT, RIGHT, CENTER, BLUETOOTH, UP, DOWN, BACK = range(7)

# The battery is always full.
BATTERY_MV = 8300
BATTERY_MA = 120

# The colours of the status light, as both SPIKE apps number them.
SPIKE_LIGHTS = (0, 0xFF00AA, 0x8000FF, 0x0000FF, 0x0090FF, 0x00FFC8, 0x00FF00, 0xFFFF00, 0xFF8000, 0xFF0000, 0xFFFFFF)

GRAVITY = 9810
_SEMITONES = {"C": 0, "D": 2, "E": 4, "F": 5, "G": 7, "A": 9, "B": 11}


def held() -> int:
    """A bit for each button that is down."""
    return call(_HELD, 0)


def held_ms(button: int) -> int:
    return call(_HELD_FOR, button)


def presses(button: int) -> int:
    """How often it has been pressed since the program began."""
    return call(_PRESSES, button)


def set_stop_buttons(bits: int) -> None:
    call(_SET_STOP, bits)


def shut_down() -> None:
    call(_SHUT_DOWN, 0)
    check(call(_SLEEP, 1000))


def light(rgb: int, steps: _t.Iterable[tuple[int, float]] = ()) -> None:
    """With steps of a colour and a time, shows those in turn instead."""
    check(call(_LIGHT, rgb))
    for color, ms in steps:
        check(call(_LIGHT_STEP, color, ms))


def tone(hz: float, ms: float = -1, volume: float = 100) -> None:
    """Starts a tone, and does not wait for it. 0 Hz is silence, and a negative time is until the next tone."""
    check(call(_TONE, hz, ms, volume))


def midi_hz(note: float) -> float:
    return 440 * 2 ** ((note - 69) / 12)


def note_hz(name: str) -> float:
    """For a name such as "C4", "F#5" or "Bb3". "R" is a rest."""
    if name[:1] in "Rr":
        return 0
    letter, accidental, octave = name[0].upper(), name[1:-1], name[-1]
    if letter not in _SEMITONES or accidental not in ("", "#", "b") or not octave.isdigit():
        raise ValueError(f"{name!r} is not a note such as 'C4', 'F#5' or 'R'")
    return midi_hz(12 * (int(octave) + 1) + _SEMITONES[letter] + (accidental == "#") - (accidental == "b"))


def picture_of(brightnesses: _t.Iterable[float]) -> str:
    return bytes([max(0, min(int(each), 100)) for each in brightnesses]).decode()


def show_picture(picture: str = "") -> None:
    call(_PICTURE, picture)


def animate(pictures: _t.Iterable[str], interval_ms: float) -> None:
    show_picture()
    for picture in pictures:
        check(call(_ADD_PICTURE, picture, interval_ms))


def show_character(character: str, brightness: float = 100) -> None:
    check(call(_CHARACTER, character, brightness))


def show_number(number: float) -> None:
    check(call(_NUMBER, number))


def spell(text: str, on_ms: float, off_ms: float) -> float:
    """Starts to show a text, one character at a time, and returns how long that takes."""
    check(call(_SPELL, text, on_ms, off_ms))
    return len(text) * (on_ms + off_ms)


def write(text: str, brightness: float = 100, ms_each: float = 500) -> float:
    """Shows one character, or starts to scroll several. Returns how long that takes."""
    if len(text) <= 1:
        show_character(text, brightness)
        return 0
    check(call(_SCROLL, text, brightness, ms_each))
    return len(text) * ms_each


def turn_display(quarters_clockwise: int) -> None:
    check(call(_TURN, quarters_clockwise))


def pixel(row: int, column: int) -> int:
    return call(_PIXEL, row, column)


def set_pixel(row: int, column: int, brightness: float) -> None:
    check(call(_SET_PIXEL, row, column, brightness))


def turned() -> float:
    """Degrees clockwise since the program began."""
    return call(_TURNED, 0)


def tilt() -> tuple[float, float]:
    """Pitch (nose down) and roll (left side up), in degrees."""
    return call(_TILT, 0), call(_TILT, 1)


def acceleration() -> list[float]:
    """In mm/s² ahead, to the left and up, with gravity."""
    return [call(_ACCELERATION, axis) for axis in range(3)]


def angular_velocity() -> list[float]:
    """In deg/s, anticlockwise about the same axes."""
    return [call(_ANGULAR_VELOCITY, axis) for axis in range(3)]


def is_still() -> bool:
    force = sum(part * part for part in acceleration()) ** 0.5
    return abs(force - GRAVITY) < 250 and all(abs(part) < 2 for part in angular_velocity())


def up_side() -> int:
    """The hub's own side that faces up: 0 front, 1 left, 2 top, 3 back, 4 right or 5 bottom."""
    return call(_UP_AXIS, 0)


def claim_sides(top: int, front: int) -> None:
    """The sides that the program takes to face up and ahead. -1 is for not known."""
    call(_CLAIM_SIDES, top, front)
