"""The hub's 5 by 5 lights. x counts across, and y down."""

import _hub
import _pictures
import _tasks
import _types as _t

for _number, (_name, _) in enumerate(_pictures.SPIKE, 1):
    globals()["IMAGE_" + _name] = _number

_orientation = 0


def clear() -> None:
    """Turns all 25 lights off."""
    _hub.show_picture()


def get_orientation() -> int:
    return _orientation


def set_orientation(top: int) -> int:
    global _orientation
    _hub.turn_display(top)
    _orientation = top
    return top


def get_pixel(x: int, y: int) -> int:
    return _hub.pixel(y, x)


def set_pixel(x: int, y: int, intensity: int) -> None:
    """Sets one light, from 0 to 100 percent. `x` counts across and `y` down, from 0 to 4."""
    _hub.set_pixel(y, x, intensity)


def show(pixels: list[int]) -> None:
    """Sets all the lights from a list of 25 numbers, each from 0 to 100."""
    _hub.show_picture(_hub.picture_of(pixels))


def show_image(image: int) -> None:
    """Shows a picture, such as `light_matrix.IMAGE_HAPPY`."""
    if image not in range(1, len(_pictures.SPIKE) + 1):
        raise ValueError(f"{image!r} is not an image, such as light_matrix.IMAGE_HAPPY")
    _hub.show_picture(_pictures.lit(_pictures.SPIKE[image - 1][1]))


def write(text: str, intensity: int = 100, time_per_character: int = 500) -> _t.Task:
    """Scrolls a text across the display. Put `await` before it to wait for the end."""
    if not isinstance(text, str):
        raise TypeError(f"expected a text, not {text!r}: put str() around it")
    return _tasks.sleep(_hub.write(text, intensity, time_per_character))
