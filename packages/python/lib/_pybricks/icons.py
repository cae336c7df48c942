"""Pybricks' pictures for the display."""

import _pictures
from _pybricks.matrix import Matrix

_SAME_NAME = ("HAPPY", "SAD", "HEART")
_OTHER_NAME = {
    "ARROW_N": "ARROW_UP",
    "ARROW_NE": "ARROW_RIGHT_UP",
    "ARROW_E": "ARROW_RIGHT",
    "ARROW_SE": "ARROW_RIGHT_DOWN",
    "ARROW_S": "ARROW_DOWN",
    "ARROW_SW": "ARROW_LEFT_DOWN",
    "ARROW_W": "ARROW_LEFT",
    "ARROW_NW": "ARROW_LEFT_UP",
    "GO_RIGHT": "TRIANGLE_RIGHT",
    "GO_LEFT": "TRIANGLE_LEFT",
    "GO_UP": "TRIANGLE_UP",
    "GO_DOWN": "TRIANGLE_DOWN",
    "SQUARE_SMALL": "SQUARE",
    "YES": "TRUE",
    "NO": "FALSE",
}


class Icon:
    """Pictures for the hub's display, such as `Icon.HEART`. You can add them together and dim them."""


for _name, _rows in _pictures.MORE + tuple(
    (_OTHER_NAME.get(name, name), rows) for name, rows in _pictures.SPIKE if name in _SAME_NAME or name in _OTHER_NAME
):
    setattr(Icon, _name, Matrix([[100 * int(light) for light in row] for row in _rows.split()]))
