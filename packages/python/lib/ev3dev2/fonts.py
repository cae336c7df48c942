"""All fonts look alike, but for the size in their name."""


def load(name: str) -> str:
    return name
