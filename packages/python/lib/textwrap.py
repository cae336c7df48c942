"""Fits text to a narrow screen."""


def wrap(text: str, width: int = 70) -> list[str]:
    lines: list[str] = []
    for word in text.split():
        if lines and len(lines[-1]) + 1 + len(word) <= width:
            lines[-1] += " " + word
        else:
            lines.extend(word[start : start + width] for start in range(0, len(word), width))
    return lines


def fill(text: str, width: int = 70) -> str:
    return "\n".join(wrap(text, width))
