"""JSON Lines in, one line out for each."""

import json
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, TypeVar

from django.core.management import CommandError
from pydantic import BaseModel, ValidationError

from curriculum.source import decode

MOST_BYTES = 32 * 1024 * 1024

Case = TypeVar("Case", bound=BaseModel)


def answer_each(
    name: str, model: type[Case], answer: Callable[[Case], dict[str, Any]]
) -> list[str]:
    """All or nothing, so that line N of the output always answers case N."""
    answers = []
    for number, line in _lines(name):
        try:
            answers.append(json.dumps(answer(model.model_validate_json(line))))
        except ValidationError as error:
            raise CommandError(f"{name}, line {number}: {explain(error)}") from None
        except CommandError as error:
            raise CommandError(f"{name}, line {number}: {error}") from None
    return answers


def explain(error: ValidationError) -> str:
    problem = error.errors()[0]
    return ": ".join(filter(None, [".".join(map(str, problem["loc"])), problem["msg"]]))


def _lines(name: str) -> Iterator[tuple[int, str]]:
    try:
        with sys.stdin.buffer if name == "-" else Path(name).open("rb") as file:
            raw = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise CommandError(f"{name} cannot be read: {error.strerror}") from None
    if len(raw) > MOST_BYTES:
        raise CommandError(f"{name} is larger than {MOST_BYTES // 2**20} MiB: split it")
    lines = decode(raw).replace("\r\n", "\n").replace("\r", "\n").split("\n")
    tidied = (line.strip().strip("\N{BOM}\x1a") for line in lines)
    return ((number, line) for number, line in enumerate(tidied, 1) if line)
