"""What the SPIKE app shows and plays on the computer. Here, it appears among the program's print-outs."""

import _missing


class _Graph:
    def __init__(self) -> None:
        self._values: dict[int, list[float]] = {}

    def clear_all(self) -> None:
        self._values.clear()

    def show(self, fullscreen: bool = False) -> None:
        print("[Graph]", {color: values[-1] for color, values in self._values.items()})

    hide = _missing.NoEffect("hiding a graph")


class _LineGraph(_Graph):
    """Of each line it keeps the least, the most, the sum, the count and the last."""

    def plot(self, color: int, x: float, y: float) -> None:
        least, most, total, count, _ = self._values.get(color, (y, y, 0, 0, y))
        self._values[color] = [min(least, y), max(most, y), total + y, count + 1, y]

    def clear(self, color: int) -> None:
        self._values.pop(color, None)

    async def get_min(self, color: int) -> float:
        return self._values.get(color, [0])[0]

    async def get_max(self, color: int) -> float:
        return self._values.get(color, [0, 0])[1]

    async def get_average(self, color: int) -> float:
        return self._values[color][2] / self._values[color][3] if color in self._values else 0

    async def get_last(self, color: int) -> float:
        return self._values.get(color, [0])[-1]


class _BarGraph(_Graph):
    def set_value(self, color: int, value: float) -> None:
        self._values[color] = [value]

    def change(self, color: int, value: float) -> None:
        self.set_value(color, self._values.get(color, [0])[0] + value)

    async def get_value(self, color: int) -> float:
        return self._values.get(color, [0])[0]


class _Display:
    hide = _missing.NoEffect("app.display.hide")
    image = _missing.NoEffect("app.display.image")
    show = _missing.NoEffect("app.display.show")

    def text(self, text: str) -> None:
        print("[Display]", text)

    def __getattr__(self, name: str) -> str:
        if not name.startswith("IMAGE_"):
            raise AttributeError(name)
        return name


bargraph = _BarGraph()
display = _Display()
linegraph = _LineGraph()
music = _missing.NoEffect("app.music")
sound = _missing.NoEffect("app.sound")
