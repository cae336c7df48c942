"""The battery."""

import _hub


class PowerSupply:
    measured_volts = _hub.BATTERY_MV / 1000
    measured_amps = _hub.BATTERY_MA / 1000
    measured_voltage = _hub.BATTERY_MV * 1000
    measured_current = _hub.BATTERY_MA * 1000
