"""What the SPIKE app shows and plays on the computer. A robot in a match has no computer."""

import _missing

bargraph = _missing.NoEffect("app.bargraph")
display = _missing.NoEffect("app.display")
linegraph = _missing.NoEffect("app.linegraph")
music = _missing.NoEffect("app.music")
sound = _missing.NoEffect("app.sound")
