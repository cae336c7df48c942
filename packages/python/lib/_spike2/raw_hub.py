"""The parts of the hub's low-level `hub` module that teams use beside `spike`."""

import _hub
import _missing
import _pictures
import _time
import _types as _t
from _spike2 import hub_parts as _parts

port = _missing.NotSimulated("hub.port")
temperature = _missing.NoEffect("hub.temperature", 25.0)


class Image:
    """Made from rows of brightnesses from 0 to 9, such as "09090:99999:99999:09990:00900"."""

    def __init__(self, rows: str = "") -> None:
        padded = "".join((row + "00000")[:5] for row in rows.replace("\n", ":").split(":"))
        self._picture = _hub.picture_of([100 * int(digit) / 9 for digit in padded])


for _name, _rows in _pictures.SPIKE:
    setattr(Image, _name, Image(_rows.replace(" ", ":").replace("1", "9")))


class _Display:
    def show(self, value: _t.Loose, delay: int = 400, **_options: object) -> None:
        if isinstance(value, Image):
            _hub.show_picture(value._picture)
        elif isinstance(value, (list, tuple)):
            _hub.animate([image._picture for image in value], delay)
        elif len(str(value)) == 1:
            _hub.show_character(str(value))
        else:
            _time.sleep_ms(_hub.spell(str(value), delay, 0))

    def pixel(self, x: int, y: int, brightness: int | None = None) -> int | None:
        if brightness is None:
            return round(9 * _hub.pixel(y, x) / 100)
        return _hub.set_pixel(y, x, 100 * brightness / 9)

    def rotation(self, degrees: int) -> None:
        _hub.turn_display(degrees // 90)

    def clear(self) -> None:
        _hub.show_picture()


class _Buttons:
    left = _parts.Button(_hub.LEFT)
    right = _parts.Button(_hub.RIGHT)
    center = _parts.Button(_hub.CENTER)
    connect = _parts.Button(_hub.BLUETOOTH)


class _Battery:
    def voltage(self) -> int:
        return _hub.BATTERY_MV

    def current(self) -> int:
        return _hub.BATTERY_MA

    def capacity_left(self) -> int:
        return 100


class _Motion:
    def yaw_pitch_roll(self, yaw_preset: int | None = None) -> tuple[int, int, int] | None:
        sensor = _parts.PrimeHub.motion_sensor
        if yaw_preset is None:
            return sensor.get_yaw_angle(), sensor.get_pitch_angle(), sensor.get_roll_angle()
        _parts.MotionSensor._zero = _hub.turned() - yaw_preset
        return None


class _Sound:
    play = _missing.NoEffect("hub.sound.play")

    def beep(self, freq: int = 1000, time: int = 1000, waveform: int = 0) -> None:
        _hub.tone(freq, time, _parts.Speaker._volume)


display = _Display()
button = _Buttons()
battery = _Battery()
motion = _Motion()
sound = _Sound()


def led(*color: _t.Loose) -> None:
    """Takes the number of a colour, or red, green and blue."""
    parts: _t.Loose = color[0] if len(color) == 1 else color
    _hub.light(
        _hub.SPIKE_LIGHTS[min(parts, 10)] if isinstance(parts, int) else parts[0] << 16 | parts[1] << 8 | parts[2]
    )


def power_off(**_options: object) -> None:
    _hub.shut_down()
