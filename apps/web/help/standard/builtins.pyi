"""Python's own names. MicroPython has them in C, so their help is here."""

def abs(number):
    """The number without its minus sign: `abs(-5)` is 5."""

def enumerate(items):
    """Counts as you loop: `for number, item in enumerate(items):`."""

def len(items):
    """How many things a list has, or how many letters a text has."""

def max(*numbers):
    """The largest of some numbers: `max(3, 8)` is 8."""

def min(*numbers):
    """The smallest of some numbers: `min(3, 8)` is 3."""

def print(*things):
    """Shows text and numbers in the console: `print("Distance", 120)`."""

def round(number, digits=0):
    """The nearest whole number: `round(2.7)` is 3."""

def sorted(items):
    """A new list with the same things, from the smallest to the largest."""

def sum(numbers):
    """Adds up a list of numbers."""

class range:
    """Numbers to loop over. `range(4)` is 0, 1, 2, 3, and `range(2, 5)` is 2, 3, 4."""

    def __init__(self, stop): ...

class int:
    """Makes a whole number: `int(2.7)` is 2, and `int("15")` is 15."""

    def __init__(self, value): ...

class float:
    """Makes a number that can have a decimal point: `float("2.5")` is 2.5."""

    def __init__(self, value): ...

class str:
    """Text. `str(15)` makes the text "15", which you can join to other text with +."""

    def __init__(self, value): ...

class list:
    """Things in a row, such as `[100, 200, 300]`."""

    def append(self, item):
        """Adds something to the end of the list."""

    def pop(self, index=-1):
        """Takes the last thing out of the list, and gives it to you."""
