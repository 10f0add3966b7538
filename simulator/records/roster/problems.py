from openpyxl.utils import get_column_letter

MOST_PROBLEMS = 100


class RosterError(Exception):
    """Nothing has been imported."""

    def __init__(self, *problems: str) -> None:
        super().__init__("\n".join(problems))
        self.problems = problems


class Problems:
    """Gathered, so that a person can mend them all in one go."""

    def __init__(self) -> None:
        self._found: list[str] = []

    def add(self, place: str, text: str) -> None:
        self._found.append(f"{place}: {text}")
        if len(self._found) == MOST_PROBLEMS:
            raise RosterError(*self._found, f"Checking stopped after {MOST_PROBLEMS} problems.")

    def check(self) -> None:
        if self._found:
            raise RosterError(*self._found)


def column_named(at: int, heading: str) -> str:
    return f"column {get_column_letter(at + 1)} ({heading[:40]})"


def quoted(cell: object) -> str:
    text = str(cell)
    return f"'{text[:60]}{'…' * (len(text) > 60)}'"
