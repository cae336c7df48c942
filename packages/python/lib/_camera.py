"""The camera. Its pictures stay with the host, since one would fill a program's memory."""

import _types as _t
from _doorway import NO_DEVICE, call, check, fail, look_up, no_device

_CAPTURE = look_up("camera.capture")
_PIXEL = look_up("camera.pixel")
_FIND_BLOBS = look_up("camera.findBlobs")
_BLOB = look_up("camera.blob")

_SIDE = 100
_BLOB_FIELDS = 7


def _rgb(color: int) -> tuple[int, int, int]:
    return color >> 16, color >> 8 & 255, color & 255


def _hsv(color: int) -> tuple[int, int, int]:
    red, green, blue = _rgb(color)
    most = max(red, green, blue)
    spread = most - min(red, green, blue)
    if spread == 0:
        return 0, 0, (200 * most + 255) // 510
    turn = green - blue if most == red else 2 * spread + blue - red if most == green else 4 * spread + red - green
    return (120 * turn + spread) // (2 * spread) % 360, (200 * spread + most) // (2 * most), (200 * most + 255) // 510


class _Line:
    """Rows of a picture, or pixels of a row, each fetched when it is asked for."""

    def __init__(self, item: _t.Function) -> None:
        self._item = item

    def __len__(self) -> int:
        return _SIDE

    def __getitem__(self, index: _t.Loose) -> _t.Loose:
        places = range(_SIDE)[index]
        return self._item(places) if isinstance(places, int) else [self._item(place) for place in places]


def _picture(convert: _t.Function) -> _Line:
    return _Line(lambda y: _Line(lambda x: convert(call(_PIXEL, x, y))))


class Camera:
    """Looks ahead from the robot's front. It works only when the program runs on your own computer."""

    def __init__(self, address: object = None) -> None:
        self._has_picture = False

    def capture_image(self) -> None:
        """Takes a picture of 100 by 100 pixels. The other calls look at the latest one."""
        status = call(_CAPTURE, 0)
        if status == NO_DEVICE:
            raise no_device('the camera works only with "Run on this computer"')
        check(status)
        self._has_picture = True

    def _expect_picture(self) -> None:
        if not self._has_picture:
            raise RuntimeError("call capture_image() first")

    def get_rgb(self) -> _t.Loose:
        """The picture, as `image[y][x]` from the top left. A pixel is red, green and blue, from 0 to 255."""
        self._expect_picture()
        return _picture(_rgb)

    def get_hsv(self) -> _t.Loose:
        """The picture, as `image[y][x]`. A pixel is hue up to 360, and saturation and value up to 100."""
        self._expect_picture()
        return _picture(_hsv)

    def find_blobs(self, thresholds: _t.Loose, pixels_threshold: int = 10) -> list[tuple[float, ...]]:
        """Patches of one colour, the largest first, each as (pixels, middle x, middle y, left, top, width, height).

        `thresholds` is the least and most hue, then saturation, then value. For red, try (340, 20, 50, 100, 30, 100).
        """
        self._expect_picture()
        if len(thresholds) != 6:
            raise ValueError("thresholds are six numbers: the least and most hue, then saturation, then value")
        count = call(_FIND_BLOBS, *thresholds, pixels_threshold)
        if count is None:
            fail(None)
        return [tuple(call(_BLOB, index, field) for field in range(_BLOB_FIELDS)) for index in range(count)]
