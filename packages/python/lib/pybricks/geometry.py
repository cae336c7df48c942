"""Where these were before Pybricks 3.3."""

from _pybricks.matrix import Matrix, cross, vector
from pybricks.parameters import Axis

__all__ = ["Axis", "Matrix", "cross", "vector"]
