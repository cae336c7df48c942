"""python-ev3dev2, on a simulated robot."""


class DeviceNotFound(Exception):  # noqa: N818
    pass


class DeviceNotDefined(Exception):  # noqa: N818
    pass
