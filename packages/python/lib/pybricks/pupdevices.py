"""Motors and sensors."""

from _colors import color_from_rgb, position
from _doorway import NotSimulated, call, look_up, not_simulated
from _motor import Motor
from _ports import COLOR_SENSOR, ULTRASONIC_SENSOR, expect_device
from pybricks.parameters import Color, Port

__all__ = ["ColorSensor", "ForceSensor", "Motor", "Remote", "UltrasonicSensor"]

_RGB = look_up("color.rgb")
_REFLECTION = look_up("color.reflection")
_DISTANCE = look_up("ultrasonic.distance")

ForceSensor = not_simulated("ForceSensor")
Remote = not_simulated("Remote")


class ColorSensor:
    ambient = not_simulated("ColorSensor.ambient")
    lights = NotSimulated("ColorSensor.lights")

    def __init__(self, port: Port) -> None:
        self._port = expect_device(port, COLOR_SENSOR)
        self.detectable_colors((Color.RED, Color.YELLOW, Color.GREEN, Color.BLUE, Color.WHITE, Color.NONE))

    def reflection(self) -> int:
        """From 0 for black to 100 for white."""
        return call(_REFLECTION, self._port)

    def hsv(self, surface: bool = True) -> Color:
        if not surface:
            not_simulated("ColorSensor.hsv(surface=False)")()
        return color_from_rgb(call(_RGB, self._port))

    def color(self, surface: bool = True) -> Color:
        """The detectable colour that is most like what the sensor sees."""
        if not surface:
            not_simulated("ColorSensor.color(surface=False)")()
        rgb = call(_RGB, self._port)
        if rgb != self._last_rgb:
            self._last_rgb = rgb
            self._last_color = self._nearest(color_from_rgb(rgb))
        return self._last_color

    def detectable_colors(self, colors: tuple[Color, ...] | list[Color] | None = None) -> tuple[Color, ...] | None:
        """Sets the colours that `color` chooses from. With no argument, returns them."""
        if colors is None:
            return self._colors
        self._colors = tuple(colors)
        self._positions = [position(color) for color in self._colors]
        self._last_rgb = -1
        self._last_color = Color.NONE
        return None

    def _nearest(self, seen: Color) -> Color:
        x, y, z = position(seen)
        distances = [(x - a) ** 2 + (y - b) ** 2 + (z - c) ** 2 for a, b, c in self._positions]
        return self._colors[distances.index(min(distances))] if distances else Color.NONE


class UltrasonicSensor:
    lights = NotSimulated("UltrasonicSensor.lights")
    presence = not_simulated("UltrasonicSensor.presence")

    def __init__(self, port: Port) -> None:
        self._port = expect_device(port, ULTRASONIC_SENSOR)

    def distance(self) -> int:
        """Millimetres to the nearest thing ahead, or 2000 if there is none."""
        return call(_DISTANCE, self._port)
