"""The parts of the hub's low-level `hub` module that teams use beside `spike`."""

import _hub
import _missing
import _pictures
import _time
import _types as _t
from _spike2 import hub_parts as _parts

port = _missing.NotSimulated("hub.port")
bluetooth = _missing.NotSimulated("hub.bluetooth")
ble = _missing.NotSimulated("hub.ble")
supervision = _missing.NotSimulated("hub.supervision")
info = _missing.NotSimulated("hub.info")
repl_restart = _missing.NotSimulated("hub.repl_restart")
reset = _missing.NotSimulated("hub.reset")
file_transfer = _missing.NotSimulated("hub.file_transfer")
BT_VCP = _missing.NotSimulated("hub.BT_VCP")
USB_VCP = _missing.NotSimulated("hub.USB_VCP")
powerdown_timeout = _missing.NoEffect("hub.powerdown_timeout", 0)
temperature = _missing.NoEffect("hub.temperature", 25.0)


class Image:
    """Made from rows of brightnesses from 0 to 9, such as "09090:99999:99999:09990:00900"."""

    def __init__(self, rows: str = "") -> None:
        padded = "".join((row + "00000")[:5] for row in rows.replace("\n", ":").split(":"))
        self._picture = _hub.picture_of([100 * int(digit) / 9 for digit in padded])


for _name, _rows in _pictures.SPIKE:
    setattr(Image, _name, Image(_rows.replace(" ", ":").replace("1", "9")))


for _name in "width height get_pixel set_pixel shift_left shift_right shift_up shift_down".split():
    setattr(Image, _name, _missing.NotSimulated("hub.Image." + _name))


class _Display:
    align = _missing.NoEffect("hub.display.align")
    invert = _missing.NoEffect("hub.display.invert", False)
    callback = _missing.NotSimulated("hub.display.callback")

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


class _Button(_parts.Button):
    callback = _missing.NotSimulated("a button's callback")
    on_change = _missing.NotSimulated("a button's on_change")

    _counted = 0

    def presses(self) -> int:
        """Since this was last asked."""
        before, self._counted = self._counted, _hub.presses(self._button)
        return self._counted - before


class _Buttons:
    left = _Button(_hub.LEFT)
    right = _Button(_hub.RIGHT)
    center = _Button(_hub.CENTER)
    connect = _Button(_hub.BLUETOOTH)


class _Battery:
    def voltage(self) -> int:
        return _hub.BATTERY_MV

    def current(self) -> int:
        return _hub.BATTERY_MA

    def capacity_left(self) -> int:
        return 100

    def temperature(self) -> float:
        return 25.0

    def charger_detect(self) -> bool:
        return False

    def info(self) -> dict[str, object]:
        return {
            "battery_capacity_left": self.capacity_left(),
            "charge_current": self.current(),
            "charge_voltage": self.voltage(),
            "charge_voltage_filtered": self.voltage(),
            "charger_state": 0,
            "error_state": [0],
            "temperature": self.temperature(),
        }


class _Motion:
    gesture = _missing.NoEffect("hub.motion.gesture", None)
    orientation = _missing.NotSimulated("hub.motion.orientation")
    align_to_model = _missing.NotSimulated("hub.motion.align_to_model")
    position = _missing.NotSimulated("hub.motion.position")
    preset_yaw = _missing.NotSimulated("hub.motion.preset_yaw")
    reset_yaw = _missing.NotSimulated("hub.motion.reset_yaw")

    def accelerometer(self, filtered: bool = False) -> tuple[int, ...]:
        """In cm/s²."""
        return tuple(round(part / 10) for part in _hub.acceleration())

    def gyroscope(self, filtered: bool = False) -> tuple[int, ...]:
        """In deg/s."""
        return tuple(round(part) for part in _hub.angular_velocity())

    def yaw_pitch_roll(self, yaw_preset: int | None = None) -> tuple[int, int, int] | None:
        sensor = _parts.PrimeHub.motion_sensor
        if yaw_preset is None:
            return sensor.get_yaw_angle(), sensor.get_pitch_angle(), sensor.get_roll_angle()
        _parts.MotionSensor._zero = _hub.turned() - yaw_preset
        return None


class _Sound:
    play = _missing.NoEffect("hub.sound.play")
    volume = _missing.NoEffect("hub.sound.volume", 10)
    callback = _missing.NotSimulated("hub.sound.callback")

    def beep(self, freq: int = 1000, time: int = 1000, waveform: int = 0) -> None:
        _hub.tone(freq, time, _parts.Speaker._volume)


display = _Display()
button = _Buttons()
battery = _Battery()
motion = _Motion()
sound = _Sound()


def status() -> dict[str, object]:
    return {
        "accelerometer": motion.accelerometer(),
        "gyroscope": motion.gyroscope(),
        "yaw_pitch_roll": motion.yaw_pitch_roll(),
        "position": motion.yaw_pitch_roll(),
        "port": _missing.NotSimulated("the ports in hub.status()"),
        "display": _missing.NotSimulated("the display in hub.status()"),
    }


def led(*color: _t.Loose) -> None:
    """Takes the number of a colour, or red, green and blue."""
    parts: _t.Loose = color[0] if len(color) == 1 else color
    _hub.light(
        _hub.SPIKE_LIGHTS[min(parts, 10)] if isinstance(parts, int) else parts[0] << 16 | parts[1] << 8 | parts[2]
    )


def power_off(**_options: object) -> None:
    _hub.shut_down()
