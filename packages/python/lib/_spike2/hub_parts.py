"""The hub and its parts."""

import _hub
import _pictures
import _time
from _missing import NoEffect, NotSimulated
from _spike2.checks import number, one_of, whole
from _tasks import block_until

# In the order of `_hub.SPIKE_LIGHTS`, and of the hub's sides in device calls.
_LIGHTS = ("black", "pink", "violet", "blue", "azure", "cyan", "green", "yellow", "orange", "red", "white")
_SIDES = ("up", "leftside", "front", "down", "rightside", "back")


class Button:
    def __init__(self, button: int) -> None:
        self._button = button
        self._presses = 0

    def is_pressed(self) -> bool:
        """`True` if the button is held down now."""
        return _hub.held_ms(self._button) > 0

    def was_pressed(self) -> bool:
        """`True` if the button has been pressed since you last asked."""
        before, self._presses = self._presses, _hub.presses(self._button)
        return self._presses > before

    def wait_until_pressed(self) -> None:
        """Waits until somebody presses the button."""
        block_until(self.is_pressed)

    def wait_until_released(self) -> None:
        block_until(lambda: not self.is_pressed())


class LightMatrix:
    def show_image(self, image: str, brightness: int = 100) -> None:
        """Shows a picture, such as `"HAPPY"`, from 0 to 100 percent bright."""
        if not isinstance(image, str):
            raise TypeError("image is not a string")
        found = [rows for name, rows in _pictures.SPIKE if name == image.upper()]
        if not found:
            raise ValueError(f"{image!r} is not one of the images, such as 'HAPPY'")
        _hub.show_picture(_pictures.lit(found[0], whole("brightness", brightness)))

    def set_pixel(self, x: int, y: int, brightness: int = 100) -> None:
        if whole("x", x) not in range(5) or whole("y", y) not in range(5):
            raise ValueError("x and y are from 0 to 4")
        _hub.set_pixel(y, x, whole("brightness", brightness))

    def write(self, text: object) -> None:
        """Scrolls a text or number across the display."""
        _time.sleep_ms(_hub.write(str(text)))

    def off(self) -> None:
        _hub.show_picture()


class StatusLight:
    def on(self, color: str = "white") -> None:
        """Makes the centre button shine in a colour, such as `"green"`."""
        _hub.light(_hub.SPIKE_LIGHTS[one_of("color", color, _LIGHTS)])

    def off(self) -> None:
        _hub.light(0)


class Speaker:
    _volume = 100

    def _sound(self, note: int, ms: float) -> None:
        if whole("note", note) not in range(44, 124):
            raise ValueError("note is not within the allowed range of 44-123")
        _hub.tone(_hub.midi_hz(note), ms, Speaker._volume)

    def beep(self, note: int = 60, seconds: float = 0.2) -> None:
        """Plays a note for some seconds. 60 is middle C, and each step is one piano key."""
        self._sound(note, 1000 * number("seconds", seconds))
        _time.sleep(seconds)

    def start_beep(self, note: int = 60) -> None:
        self._sound(note, -1)

    def stop(self) -> None:
        _hub.tone(0)

    def get_volume(self) -> int:
        return Speaker._volume

    def set_volume(self, volume: int) -> None:
        Speaker._volume = max(0, min(whole("volume", volume), 100))


class MotionSensor:
    """Angles are whole degrees, and yaw grows clockwise."""

    get_gesture = NoEffect("motion_sensor.get_gesture", None)
    was_gesture = NoEffect("motion_sensor.was_gesture", False)
    wait_for_new_gesture = NotSimulated("motion_sensor.wait_for_new_gesture")

    _zero = 0.0
    _last_side = ""

    def get_yaw_angle(self) -> int:
        """How many degrees the robot has turned right, from -180 to 179."""
        return (round(_hub.turned() - MotionSensor._zero) + 180) % 360 - 180

    def reset_yaw_angle(self) -> None:
        """Makes the way that the robot faces now count as 0 degrees."""
        MotionSensor._zero = _hub.turned()

    def get_pitch_angle(self) -> int:
        return round(-_hub.tilt()[0])

    def get_roll_angle(self) -> int:
        return round(_hub.tilt()[1])

    def get_orientation(self) -> str:
        return _SIDES[_hub.up_side()]

    def wait_for_new_orientation(self) -> str:
        """The first call returns at once."""
        block_until(lambda: self.get_orientation() != self._last_side)
        self._last_side = self.get_orientation()
        return self._last_side


class PrimeHub:
    """The robot's computer, with its display, light, speaker, buttons and gyro (`motion_sensor`)."""

    PORT_A, PORT_B, PORT_C, PORT_D, PORT_E, PORT_F = "ABCDEF"

    left_button = Button(_hub.LEFT)
    right_button = Button(_hub.RIGHT)
    light_matrix = LightMatrix()
    status_light = StatusLight()
    speaker = Speaker()
    motion_sensor = MotionSensor()
