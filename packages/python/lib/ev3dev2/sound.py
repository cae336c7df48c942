"""The brick's speaker."""

import _hub
import _missing
import _time
import _types as _t

_BEATS = {"w": 4, "h": 2, "q": 1, "e": 1 / 2, "s": 1 / 4}


def _beats(value: str) -> float:
    """For a length such as "q", "q." (dotted), "e3" (a triplet), "h/3" or "q*1.5"."""
    rest = value[1:]
    if value[:1] not in _BEATS:
        raise ValueError(f"{value!r} is not the length of a note, such as 'q'")
    if rest[:1] == "/":
        return _BEATS[value[0]] / float(rest[1:])
    return _BEATS[value[0]] * (float(rest[1:]) if rest[:1] == "*" else {".": 3 / 2, "3": 2 / 3}.get(rest, 1))


class Sound:
    PLAY_WAIT_FOR_COMPLETE, PLAY_NO_WAIT_FOR_COMPLETE, PLAY_LOOP = range(3)

    play_file = _missing.NoEffect("Sound.play_file")

    _volume: float = 100

    def _sound(self, hz: float, ms: float, gap_ms: float, play_type: int, volume: float = 100) -> None:
        _hub.tone(hz, ms, volume * Sound._volume / 100)
        if play_type == self.PLAY_WAIT_FOR_COMPLETE:
            _time.sleep_ms(ms + gap_ms)

    def beep(self, args: str = "", play_type: int = PLAY_WAIT_FOR_COMPLETE) -> None:
        """Plays a short beep."""
        self._sound(440, 200, 0, play_type)

    def tone(self, *args: _t.Loose, play_type: int = PLAY_WAIT_FOR_COMPLETE) -> None:
        """Takes a frequency and a time in ms, or a list of those, each with a gap too."""
        for hz, *times in args[0] if len(args) == 1 else [args]:
            self._sound(hz, times[0] if times else 200, sum(times[1:]), play_type)

    def play_tone(
        self,
        frequency: float,
        duration: float,
        delay: float = 0.0,
        volume: float = 100,
        play_type: int = PLAY_WAIT_FOR_COMPLETE,
    ) -> None:
        self._sound(frequency, 1000 * duration, 1000 * delay, play_type, volume)

    def play_note(
        self, note: str, duration: float, volume: float = 100, play_type: int = PLAY_WAIT_FOR_COMPLETE
    ) -> None:
        self.play_tone(_hub.note_hz(note), duration, 0, volume, play_type)

    def play_song(self, song: _t.Iterable[tuple[str, str]], tempo: float = 120, delay: float = 0.05) -> None:
        for note, value in song:
            self.play_tone(_hub.note_hz(note), 60 / tempo * _beats(value.lower()), delay)

    def speak(
        self, text: str, espeak_opts: str = "", volume: float = 100, play_type: int = PLAY_WAIT_FOR_COMPLETE
    ) -> None:
        """Says a text. In Inktrack, the words appear in the console."""
        _missing.say(text)

    def set_volume(self, pct: float, channel: str | None = None) -> None:
        Sound._volume = pct

    def get_volume(self, channel: str | None = None) -> float:
        return Sound._volume
