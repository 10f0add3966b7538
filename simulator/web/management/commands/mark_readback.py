from functools import cache
from typing import Any

from django.core.management import CommandError, CommandParser
from pydantic import BaseModel, Field, ValidationError

from simulator.phrases.gazetteer import Gazetteer
from simulator.phrases.readback import MOST_HEARD, MOST_ISSUED, mark
from simulator.phrases.tokens import words_of
from simulator.records.content import installed
from simulator.web.management.base import PlainCommand, line_named
from simulator.web.management.batch import answer_each, explain


class Case(BaseModel):
    railway: str | None = None
    issued: str = Field(max_length=MOST_ISSUED)
    heard: str = Field(max_length=MOST_HEARD)


class Command(PlainCommand):
    help = "Mark a read-back against the order that was issued."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--issued", help="the written order")
        parser.add_argument("--heard", help="what was said")
        parser.add_argument("--railway")
        parser.add_argument("--batch", metavar="FILE", help="JSON Lines, or - for standard input")

    def handle(
        self, batch: str | None, issued: str | None, heard: str | None, **options: Any
    ) -> str:
        if batch and issued is None and heard is None:
            return "\n".join(answer_each(batch, Case, _answer))
        if batch or issued is None or heard is None:
            raise CommandError("give both --issued and --heard, or else --batch FILE")
        try:
            answer = _answer(Case(railway=options["railway"], issued=issued, heard=heard))
        except ValidationError as error:
            raise CommandError(f"--{explain(error)}") from None
        differences = [f"  {each['text']}" for each in answer["differences"]]
        faults = [f"  {each['rule']}: {each['text']}" for each in answer["faults"]]
        return "\n".join([answer["verdict"], *differences, *faults])


@cache
def _every_place() -> Gazetteer:
    """A place on the other railway is still a place, and never a typing slip."""
    return Gazetteer(installed().railways.values())


def _answer(case: Case) -> dict[str, Any]:
    if case.railway is not None:
        line_named(case.railway)
    if not words_of(case.issued):
        raise CommandError("issued: the order has no words in it")
    marked = mark(case.issued, case.heard, _every_place())
    return {
        "verdict": marked.verdict.value,
        "differences": [each._asdict() | {"text": str(each)} for each in marked.differences],
        "faults": [fault._asdict() for fault in marked.faults],
    }
