"""Pybricks v2, for the EV3. It shares the `pybricks` package with v3, and replaces what differs."""

import _types as _t
from _boot import offer
from _missing import NotSimulated


def install() -> None:
    from _pybricks_ev3.brick import EV3Brick
    from _pybricks_ev3.drive_base import DriveBase

    parameters = offer("pybricks.parameters")
    parameters.Port.define(*["S" + digit for digit in "12345678"], first=6)
    parameters.Color.PURPLE = parameters.Color.VIOLET
    media = offer("pybricks.media.ev3dev")
    # Programs from before version 2 find these here.
    _add(parameters, SoundFile=media.SoundFile, ImageFile=media.ImageFile, Align=media.Align)
    _add(offer("pybricks.tools"), print=print, DataLog=offer("_pybricks_ev3.data_log").DataLog)
    _add(offer("pybricks.hubs"), EV3Brick=EV3Brick)
    _add(offer("pybricks.robotics"), DriveBase=DriveBase)
    _add(offer("pybricks.iodevices"), Ev3devSensor=offer("pybricks.ev3devices").Ev3devSensor)
    _remove(offer("pybricks.hubs"), "InventorHub", "PrimeHub", "ThisHub")
    _remove(offer("pybricks.robotics"), "Car", "GyroDriveBase")
    _remove(offer("pybricks.tools"), "AppData", "hub_menu", "multitask", "read_input_byte", "run_task")
    _remove(offer("pybricks.iodevices"), "LWP3Device", "PUPDevice", "XboxController")
    others = ("AnalogSensor", "DCMotor", "I2CDevice", "LUMPDevice", "UARTDevice")
    _add(offer("pybricks.iodevices"), **{name: NotSimulated(name) for name in others})


def _add(module: _t.Loose, **members: object) -> None:
    for name, member in members.items():
        setattr(module, name, member)
        if name not in module.__all__:
            module.__all__.append(name)


def _remove(module: _t.Loose, *names: str) -> None:
    for name in names:
        delattr(module, name)
        module.__all__.remove(name)


def linger() -> None:
    """The program ends with its first thread, and the motors stop."""
