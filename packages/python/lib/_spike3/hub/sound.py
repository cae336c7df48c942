"""The hub's speaker."""

import _hub
import _tasks
import _types as _t

ANY = -2
DEFAULT = -1
WAVEFORM_SINE, WAVEFORM_SQUARE, WAVEFORM_SAWTOOTH, WAVEFORM_TRIANGLE = 1, 2, 3, 1

_volume = 100


def beep(freq: int = 440, duration: int = 500, volume: int = 100, **_shape: int) -> _t.Task:
    """Beeps for `duration` milliseconds. More `freq` (Hz) sounds higher. Use `await` to wait for the end.

    Every waveform and envelope sounds the same.
    """
    _hub.tone(freq, duration, volume * _volume / 100)
    return _tasks.sleep(duration)


def stop() -> None:
    _hub.tone(0)


def volume(volume: int) -> None:
    global _volume
    _volume = volume
