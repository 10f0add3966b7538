"""Which worker a row means. Names are not unique and households share an email address."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import count

from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.utils.text import slugify

from simulator.records.models import Worker
from simulator.records.roster.lines import Line

_GIVE_A_NUMBER = "Give each their worker number, here and under People."


def _name_key(name: str) -> str:
    surname, _, given = name.casefold().replace("’", "'").partition(",")
    return " ".join(f"{given} {surname}".split())


def _number_key(number: str) -> str:
    """A spreadsheet drops leading zeros."""
    return number.casefold().lstrip("0")


def _could_be(worker: Worker, line: Line) -> bool:
    return not (worker.email and line.email) or worker.email.casefold() == line.email.casefold()


class Directory:
    """Those on the books, and those whom earlier rows have added. Nothing here is saved."""

    def __init__(self, workers: Iterable[Worker], lines: Iterable[Line], notes: list[str]) -> None:
        self._notes = notes
        self._by_number: dict[str, list[Worker]] = defaultdict(list)
        self._by_name: dict[str, list[Worker]] = defaultdict(list)
        self._unnumbered: dict[str, list[Worker]] = defaultdict(list)
        self._usernames: set[str] = set()
        self._suffixes: dict[str, count[int]] = defaultdict(lambda: count(2))
        self._numbers_given: dict[str, set[str]] = defaultdict(set)
        for worker in workers:
            self._file(worker)
        for line in filter(lambda each: each.number, lines):
            self._numbers_given[_name_key(line.name)].add(_number_key(line.number))

    def find(self, line: Line) -> Worker | None:
        """A new worker if the row matches nobody, and None if it cannot be told who is meant."""
        return self._by_its_number(line) if line.number else self._by_its_name(line)

    def _by_its_number(self, line: Line) -> Worker | None:
        name, holders = _name_key(line.name), self._by_number[_number_key(line.number)]
        if same := [each for each in holders if _name_key(each.name) == name]:
            return same[0]
        if other := next(
            (e for e in holders if e.worker_number.lower() == line.number.lower()), None
        ):
            line.complain("worker_number", f"{line.number} is the number of {other.name}.")
            return None
        unnumbered = self._unnumbered[name]
        likely = [each for each in unnumbered if _could_be(each, line)]
        if not likely:
            for twin in (holders or self._by_name[name])[:1]:
                self._notes.append(
                    f"{line.name} ({line.number}) is taken not to be {twin.name} "
                    f"({twin.worker_number or twin.email})."
                )
            return self._enrol(line)
        is_certain = len(self._numbers_given[name]) == 1 or (line.email and likely[0].email)
        if len(likely) > 1 or not is_certain:
            line.complain("name", f"there is more than one {line.name}. {_GIVE_A_NUMBER}")
            return None
        unnumbered.remove(likely[0])
        holders.append(likely[0])
        return likely[0]

    def _by_its_name(self, line: Line) -> Worker | None:
        namesakes = self._by_name[_name_key(line.name)]
        if not namesakes:
            return self._enrol(line)
        likely = [each for each in namesakes if _could_be(each, line)]
        exact = [each for each in likely if each.email and line.email]
        if len(exact or likely) == 1:
            return (exact or likely)[0]
        if likely:
            line.complain("name", f"there is more than one {line.name}. {_GIVE_A_NUMBER}")
        else:
            text = f"{line.name} also has the address {namesakes[0].email}, so may be two people."
            line.complain("email", f"{text} {_GIVE_A_NUMBER}")
        return None

    def _enrol(self, line: Line) -> Worker:
        username = stem = slugify(_name_key(line.name)).replace("-", ".")[:140] or "worker"
        while username in self._usernames:
            username = f"{stem}{next(self._suffixes[stem])}"
        worker = Worker(
            name=line.name,
            username=username,
            worker_number=line.number,
            email=line.email,
            railways=list(line.railways),
            password=UNUSABLE_PASSWORD_PREFIX,
        )
        self._file(worker)
        return worker

    def _file(self, worker: Worker) -> None:
        name, number = _name_key(worker.name), worker.worker_number
        self._by_name[name].append(worker)
        (self._by_number[_number_key(number)] if number else self._unnumbered[name]).append(worker)
        self._usernames.add(worker.username.lower())
