"""Numbers and choices by chance."""

def choice(items):
    """Picks one thing from a list by chance."""

def randint(least, most):
    """A whole number by chance: `randint(1, 6)` rolls a die."""

def random():
    """A number from 0 up to 1, by chance."""

def uniform(least, most):
    """A number between two others, by chance. It can have a decimal point."""
