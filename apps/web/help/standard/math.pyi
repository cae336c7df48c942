"""Square roots, angles and other maths."""

pi: float
"""3.14159…: a circle's circumference is pi times its diameter."""

def atan2(y, x):
    """The angle from the x axis to the point (x, y), in radians."""

def ceil(number):
    """Rounds up to a whole number."""

def cos(angle):
    """The cosine of an angle in radians. For degrees, write `cos(radians(60))`."""

def degrees(angle):
    """Turns an angle in radians into degrees."""

def floor(number):
    """Rounds down to a whole number."""

def radians(angle):
    """Turns an angle in degrees into radians."""

def sin(angle):
    """The sine of an angle in radians. For degrees, write `sin(radians(30))`."""

def sqrt(number):
    """The square root: `sqrt(9)` is 3."""
