"""The 3 by 3 colour lights, which no simulated robot has."""

import _missing

clear = _missing.NoEffect("color_matrix.clear")
get_pixel = _missing.NoEffect("color_matrix.get_pixel", (0, 0))
set_pixel = _missing.NoEffect("color_matrix.set_pixel")
show = _missing.NoEffect("color_matrix.show")
