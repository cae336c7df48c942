"""A port's driver. Simulated devices need none set."""

import _missing

LegoPort = _missing.inert_class("LegoPort")
