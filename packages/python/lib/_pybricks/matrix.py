"""Matrices and vectors."""

import _types as _t


class Matrix:
    """A table of numbers, made from a list of rows. You can add and multiply such tables."""

    def __init__(self, rows: _t.Sequence[_t.Sequence[float]]) -> None:
        if not rows or not rows[0] or any(len(row) != len(rows[0]) for row in rows):
            raise ValueError("a matrix needs rows that are all the same length")
        self.shape = (len(rows), len(rows[0]))
        self._cells: list[float] = []
        for row in rows:
            self._cells.extend(row)

    def _like(self, cells: list[float]) -> Matrix:
        width = self.shape[1]
        return Matrix([cells[start : start + width] for start in range(0, len(cells), width)])

    @property
    def T(self) -> Matrix:  # noqa: N802
        """The same table, with its rows turned into columns."""
        height, width = self.shape
        return Matrix([[self._cells[row * width + column] for row in range(height)] for column in range(width)])

    def __len__(self) -> int:
        return len(self._cells)

    def __iter__(self) -> _t.Iterator[float]:
        return (float(cell) for cell in self._cells)

    def __getitem__(self, index: int | tuple[int, int] | slice) -> _t.Loose:
        if isinstance(index, slice):
            return tuple(self)[index]
        if not isinstance(index, tuple):
            return float(self._cells[index])
        row, column = index
        return float(self._cells[range(self.shape[0])[row] * self.shape[1] + range(self.shape[1])[column]])

    def __add__(self, other: Matrix) -> Matrix:
        if not isinstance(other, Matrix) or other.shape != self.shape:
            raise ValueError("only matrices of the same shape can be added")
        return self._like([cell + other._cells[i] for i, cell in enumerate(self._cells)])

    def __neg__(self) -> Matrix:
        return self._like([0 - cell for cell in self._cells])

    def __sub__(self, other: Matrix) -> Matrix:
        return self + -other

    def __mul__(self, other: Matrix | float) -> _t.Loose:
        """A product with one row and one column is a number."""
        if not isinstance(other, Matrix):
            return self._like([cell * other for cell in self._cells])
        (height, inner), width = self.shape, other.shape[1]
        if inner != other.shape[0]:
            raise ValueError("the first matrix needs as many columns as the second has rows")
        rows = [[sum(self[r, i] * other[i, c] for i in range(inner)) for c in range(width)] for r in range(height)]
        return rows[0][0] if height == width == 1 else Matrix(rows)

    def __rmul__(self, factor: float) -> Matrix:
        return self * factor

    def __truediv__(self, divisor: float) -> Matrix:
        return self * (1 / divisor)

    def __abs__(self) -> float:
        return sum(cell * cell for cell in self._cells) ** 0.5

    def __repr__(self) -> str:
        height, width = self.shape
        rows = (", ".join(f"{self[row, column]:8.3f}" for column in range(width)) for row in range(height))
        return "Matrix([\n" + "".join(f"    [{row}],\n" for row in rows) + "])"


def vector(*parts: float) -> Matrix:
    """An arrow with a direction and a length, made from two or three numbers."""
    if len(parts) not in (2, 3):
        raise TypeError("a vector has two or three numbers")
    return Matrix([[part] for part in parts])


def cross(a: Matrix, b: Matrix) -> Matrix:
    """The cross product: a vector at right angles to both `a` and `b`."""
    if len(a) != 3 or len(b) != 3:
        raise ValueError("cross needs two vectors of three numbers")
    return vector(a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])
