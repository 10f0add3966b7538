import re
from typing import Any

from django.core.management import CommandError, CommandParser
from pydantic import BaseModel, ConfigDict, Field

from simulator.engine.itinerary import read_point
from simulator.engine.layout import Layout, Span, layout_of
from simulator.engine.occupancy.check import check
from simulator.engine.occupancy.situation import Entry, Situation, Standing
from simulator.engine.occupancy.wording import point_faults
from simulator.phrases.clauses import Point, Spot
from simulator.phrases.forms import OrderForm, Purpose, WorkForm, WorkKind
from simulator.web.management.base import PlainCommand, line_named
from simulator.web.management.batch import answer_each

MOST_AUTHORITIES = 200
_KIND_AND_NUMBER = re.compile(
    r"\s*(?:TOA|TWA|LP|TO|Train Order)?\s*(?:No\b\.?)?\s*(.*)", re.I | re.S
)


class _Given(BaseModel):
    model_config = ConfigDict(coerce_numbers_to_str=True, str_strip_whitespace=True)


class Limits(_Given):
    start: str = Field(default="", alias="from", max_length=100)
    end: str = Field(default="", alias="to", max_length=100)


class Written(Limits):
    """A Track Work form if it has a `kind`; otherwise a Train Order."""

    id: str = Field(default="", max_length=40)
    kind: WorkKind | None = None
    purpose: Purpose = "work"
    suspended: bool = False
    train: str = ""
    unit: str = ""
    text: str = ""
    at: str | None = None
    moving: bool = False


class StandingTrain(_Given):
    train: str
    at: str


class Case(_Given):
    railway: str
    attended: list[str] = []
    in_effect: list[Written] = Field(default=[], max_length=MOST_AUTHORITIES)
    standing: list[StandingTrain] = Field(default=[], max_length=MOST_AUTHORITIES)
    blocked: list[Limits] = Field(default=[], max_length=MOST_AUTHORITIES)
    proposed: Written


class Command(PlainCommand):
    help = "Say whether an authority may be issued."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "--batch", metavar="FILE", required=True, help="JSON Lines, or - for standard input"
        )

    def handle(self, batch: str, **options: Any) -> str:
        return "\n".join(answer_each(batch, Case, answer))


def answer(case: Case) -> dict[str, Any]:
    layout = layout_of(line_named(case.railway))
    situation = Situation(
        layout,
        tuple(_entry(each, layout) for each in case.in_effect),
        frozenset(_place(name, layout) for name in case.attended),
        tuple(Standing(each.train, _point("standing", each.at, layout)) for each in case.standing),
        tuple(
            Span.of(
                *(layout.nominal(_point("blocked", end, layout)) for end in (each.start, each.end))
            )
            for each in case.blocked
        ),
    )
    decision = check(_entry(case.proposed, layout), situation)
    return {
        "permitted": decision.permitted,
        "kind": decision.kind or case.proposed.kind,
        "findings": [each._asdict() for each in decision.findings],
        "duties": [each._asdict() for each in decision.duties],
    }


def _entry(written: Written, layout: Layout) -> Entry:
    number = _KIND_AND_NUMBER.sub(r"\1", written.id, count=1)
    if written.kind:
        form = WorkForm(written.kind, number, "", written.start, written.end, written.purpose)
        return Entry(form, suspended=written.suspended)
    at = _point("at", written.at, layout) if written.at else None
    return Entry(
        OrderForm(number, written.train, written.unit, "", written.text), at, written.moving
    )


def _point(field: str, text: str, layout: Layout) -> Point:
    point = read_point(text, layout)
    if point is None or any(point_faults(point, layout)):
        raise CommandError(f"{field}: '{text[:60]}' is not a place on the {layout.line.name}")
    return point


def _place(name: str, layout: Layout) -> str:
    point = _point("attended", name, layout)
    if not isinstance(point, Spot):
        raise CommandError(f"attended: '{name}' is a post, not a location")
    return point.place
