"""Writes measurements to a file, which lasts for the run."""


class DataLog:
    def __init__(
        self, *headers: str, name: str = "log", timestamp: bool = True, extension: str = "csv", append: bool = False
    ) -> None:
        self._path = f"{name}.{extension}"
        if not append:
            open(self._path, "w").close()
        if headers:
            self.log(*headers)

    def log(self, *values: object) -> None:
        with open(self._path, "a") as file:
            file.write(", ".join(str(value) for value in values) + "\n")

    def __repr__(self) -> str:
        with open(self._path) as file:
            return file.read()
