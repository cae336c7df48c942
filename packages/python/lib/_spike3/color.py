"""The colours of the colour sensor and of the hub's lights."""

BLACK, MAGENTA, PURPLE, BLUE, AZURE, TURQUOISE, GREEN, YELLOW, ORANGE, RED, WHITE = range(11)
UNKNOWN = -1
