"""Pybricks v2, for the EV3. It shares the `pybricks` package with v3, and replaces what differs."""

from _boot import offer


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


def _add(module: object, **members: object) -> None:
    for name, member in members.items():
        setattr(module, name, member)
        getattr(module, "__all__").append(name)  # noqa: B009


def linger() -> None:
    """The program ends with its first thread, and the motors stop."""
