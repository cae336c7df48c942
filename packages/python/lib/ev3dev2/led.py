"""The brick's status light. Its two halves show as one, in the colour that was set last."""

import _hub
import _missing
import _time
import _types as _t

# How bright the red and the green lamp are.
_COLORS = {"BLACK": (0, 0), "RED": (1, 0), "GREEN": (0, 1), "AMBER": (1, 0.75), "ORANGE": (1, 0.5), "YELLOW": (1, 1)}


def _rgb(color: _t.Loose, brightness: float = 1) -> int:
    if isinstance(color, str) and color not in _COLORS:
        raise ValueError(f"{color} is an invalid LED color, valid choices are {', '.join(_COLORS)}")
    red, green = _COLORS[color] if isinstance(color, str) else color
    return round(255 * red * brightness) << 16 | round(255 * green * brightness) << 8


class Leds:
    animate_police_lights = _missing.NoEffect("Leds.animate_police_lights")
    animate_rainbow = _missing.NoEffect("Leds.animate_rainbow")

    def set_color(self, group: str, color: _t.Loose, pct: float = 1) -> None:
        """Colours the lights: `set_color("LEFT", "RED")`. Inktrack shows one light for both sides."""
        _hub.light(_rgb(color, pct))

    def all_off(self) -> None:
        _hub.light(0)

    def reset(self) -> None:
        _hub.light(_rgb("GREEN"))

    animate_stop = reset

    def animate_cycle(
        self,
        colors: _t.Iterable[str],
        groups: object = None,
        sleeptime: float = 0.5,
        duration: float | None = 5,
        block: bool = True,
    ) -> None:
        """Unless it blocks, it goes on until the light is set again."""
        _hub.light(0, [(_rgb(color), 1000 * sleeptime) for color in colors])
        if block and duration:
            _time.sleep(duration)
            self.reset()

    def animate_flash(
        self, color: str, groups: object = None, sleeptime: float = 0.5, duration: float | None = 5, block: bool = True
    ) -> None:
        self.animate_cycle((color, "BLACK"), groups, sleeptime, duration, block)
