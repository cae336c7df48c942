"""Motors and sensors."""

import _types as _t
from _colors import hsv
from _doorway import call, look_up
from _lamps import Lamps
from _missing import NotSimulated
from _ports import COLOR_SENSOR, FORCE_SENSOR, ULTRASONIC_SENSOR
from _pybricks import multitasking
from _pybricks.color_space import position
from _pybricks.devices import expect_device
from _pybricks.motor import Motor
from _pybricks.multitasking import answer
from _sensors import newtons, plunger_mm
from pybricks.parameters import Color, Port

__all__ = [
    "ColorDistanceSensor",
    "ColorLightMatrix",
    "ColorSensor",
    "DCMotor",
    "ForceSensor",
    "InfraredSensor",
    "Light",
    "Motor",
    "PFMotor",
    "Remote",
    "TiltSensor",
    "UltrasonicSensor",
]

_RGB = look_up("color.rgb")
_REFLECTION = look_up("color.reflection")
_DISTANCE = look_up("ultrasonic.distance")

ColorDistanceSensor = NotSimulated("ColorDistanceSensor")
ColorLightMatrix = NotSimulated("ColorLightMatrix")
DCMotor = NotSimulated("DCMotor")
InfraredSensor = NotSimulated("InfraredSensor")
Light = NotSimulated("Light")
PFMotor = NotSimulated("PFMotor")
Remote = NotSimulated("Remote")
TiltSensor = NotSimulated("TiltSensor")


class _Lights:
    """The small lights on the sensor."""

    def __init__(self, port: int, count: int) -> None:
        self._lamps = Lamps(port, count)

    def on(self, brightness: _t.Loose = 100) -> _t.Loose:
        """Turns the sensor's lights on, from 0 to 100 percent. A list sets each light by itself."""
        return answer(self._lamps.set(brightness))

    def off(self) -> _t.Loose:
        """Turns the sensor's lights off."""
        return self.on(0)


class ColorSensor:
    """Sees colours and how bright the floor is. The standard robot has one on C (left) and one on D (right)."""

    ambient = NotSimulated("ColorSensor.ambient")

    def __init__(self, port: Port) -> None:
        self._port = expect_device(port, COLOR_SENSOR)
        self.lights = _Lights(self._port, 3)
        usual = (Color.RED, Color.YELLOW, Color.GREEN, Color.BLUE, Color.WHITE, Color.NONE)
        ColorSensor.detectable_colors(self, usual)

    def reflection(self) -> _t.Loose:
        """How bright the floor is, from 0 for black to 100 for white."""
        reflection = call(_REFLECTION, self._port)
        return answer(reflection) if multitasking.running else reflection

    def hsv(self, surface: bool = True) -> _t.Loose:
        """The exact colour it sees, with a hue `.h` (0 to 359), saturation `.s` and brightness `.v` (0 to 100)."""
        if not surface:
            NotSimulated("ColorSensor.hsv(surface=False)")()
        return answer(Color(*hsv(call(_RGB, self._port))))

    def color(self, surface: bool = True) -> _t.Loose:
        """The colour it sees: `Color.RED`, `YELLOW`, `GREEN`, `BLUE` or `WHITE`, or `Color.NONE` for black."""
        if not surface:
            NotSimulated("ColorSensor.color(surface=False)")()
        rgb = call(_RGB, self._port)
        if rgb != self._last_rgb:
            self._last_rgb = rgb
            self._last_color = self._nearest(Color(*hsv(rgb)))
        return answer(self._last_color)

    def detectable_colors(self, colors: tuple[Color, ...] | list[Color] | None = None) -> tuple[Color, ...] | None:
        """Sets the list of colours that `color()` chooses from. With empty brackets, tells you them."""
        if colors is None:
            return self._colors
        self._colors = tuple(colors)
        self._positions = [position(color) for color in self._colors]
        self._last_rgb = -1
        self._last_color = Color.NONE
        return None

    def _nearest(self, seen: Color) -> Color:
        x, y, z = position(seen)
        # Mid-grey is as far from every pure colour as from black and white, so a tie goes to the greyest.
        distances = [
            (x - a) ** 2 + (y - b) ** 2 + (z - c) ** 2 + (a * a + b * b) * 0.0001 for a, b, c in self._positions
        ]
        return self._colors[distances.index(min(distances))] if distances else Color.NONE


class UltrasonicSensor:
    """Measures how far away walls and robots are, but cannot see ink. The standard robot has one on E."""

    presence = NotSimulated("UltrasonicSensor.presence")

    def __init__(self, port: Port) -> None:
        self._port = expect_device(port, ULTRASONIC_SENSOR)
        self.lights = _Lights(self._port, 4)

    def distance(self) -> _t.Loose:
        """How many mm it is to the nearest thing ahead, or 2000 if there is nothing."""
        return answer(call(_DISTANCE, self._port))


class ForceSensor:
    """A button that feels how hard it is pushed. The standard robot has none."""

    def __init__(self, port: Port) -> None:
        self._port = expect_device(port, FORCE_SENSOR)

    def distance(self) -> _t.Loose:
        """How far its button is pushed in, from 0 to 8 mm."""
        return answer(plunger_mm(self._port))

    def force(self) -> _t.Loose:
        """How hard its button is pushed, from 0 to 10 newtons."""
        return answer(newtons(self._port))

    def pressed(self, force: float = 3) -> _t.Loose:
        """`True` if its button is pushed with at least `force` newtons."""
        return answer(newtons(self._port) >= force)

    def touched(self) -> _t.Loose:
        """`True` if anything touches its button, however lightly."""
        return answer(plunger_mm(self._port) > 0)
