"""One concrete setting of a lesson, after the seed has filled in its variables."""

from decimal import Decimal
from typing import Annotated, Literal, Self, get_args

from pydantic import Field, StringConstraints, model_validator

from curriculum.schema.base import Content, Facing, RuleId
from curriculum.schema.fixtures import (
    Fixture,
    HeldOrder,
    Obstruction,
    PlannedFault,
    PointsLeft,
    Restriction,
    Shunt,
    SignalPlan,
    StationPlan,
)
from curriculum.schema.habits import Habit
from curriculum.schema.incident import Incident
from curriculum.schema.site import Patrol, Site, Walkway
from curriculum.schema.working import Working, is_a_signalling_fact
from curriculum.schema.yard_job import YardJob

Seat = Annotated[
    str,
    StringConstraints(
        pattern=r"^(controller|fire-patrol|(driver|guard) (RRV )?\d+"
        r"|crossing-keeper|network-controller|operations-manager|maintainer|emergency-services"
        r"|signaller|operations-control"
        r"|(protection-officer|shunter|station-master|track-worker|network-controller) [A-Z ]+)$"
    ),
]


class Cue(Content):
    """When something is to happen. Every part that is given must hold."""

    minute: int = Field(default=0, ge=0)
    asked: str | None = Field(default=None, description="This seat has asked for an authority")
    authorised: str | None = Field(default=None, description="This seat has been issued one")
    reported: str | None = Field(default=None, description="This train has reported progress")
    fulfilled: tuple[str, ...] = Field(default=(), description="These trains have fulfilled orders")
    step: int | None = Field(default=None, ge=1, description="This step of the script is over")
    site: Literal["at-work", "suspended", "train-waiting"] | None = None
    fact: str | None = Field(default=None, description="This has happened in the incident")


class OrderFault(Content):
    """How an order is first dictated wrongly, and the words by which a challenge names that."""

    unit: str | None = None
    text: str | None = None
    named_by: tuple[str, ...] = Field(min_length=1)


class PlannedOrder(Content):
    """An order that the simulated Train Controller means to issue.

    HERE stands for wherever the train was last reported.
    """

    train: str
    text: str
    number: str | None = None
    at: str = "HERE"
    when: Cue = Cue()
    fault: OrderFault | None = None


class TrainSetting(Content):
    number: str = Field(pattern=r"^(RRV )?\d{1,5}$")
    unit: str
    cars: int = Field(default=0, ge=0, le=12)
    at: str
    facing: Facing
    speed: int = Field(default=0, ge=0)
    holds: HeldOrder | None = None
    bound_for: str | None = Field(default=None, description="Where the timetable has it going")
    asks: Cue | None = Field(default=None, description="When its driver asks for an order")
    starts: Cue = Cue()
    tests_brakes: bool = False
    loses_marker_at: Decimal | None = None
    habits: tuple[Habit, ...] = ()


class Gang(Content):
    """People on the ground who want a Track Work form."""

    seat: str = Field(pattern=r"^(protection-officer [A-Z ]+|fire-patrol)$")
    kind: Literal["TOA", "TWA", "LP"]
    start: str = Field(alias="from")
    end: str = Field(alias="to")
    purpose: Literal["work", "travel"] = "work"
    follows: str = ""
    asks: Cue = Cue()
    granted: Cue | None = Field(default=Cue(), description="When the model answer grants it")


class Step(Content):
    """Something that a simulated worker says. A guard says it on the train, not by radio.

    The listener's `reply` goes to Train Control, and counts if it holds all of `expects`.
    """

    speaker: Seat = Field(alias="from")
    listener: Seat = Field(alias="to")
    say: str
    when: Cue = Cue()
    garbled: bool = False
    emergency: bool = False
    during_emergency: bool = False
    reply: str | None = None
    expects: tuple[str, ...] = ()


class Notice(Content):
    """Something that the Train Controller knows, and must pass on at a handover."""

    text: str
    named_by: tuple[str, ...] = Field(min_length=1)


CabGoal = Literal[
    "take-order",
    "note-the-time",
    "reach-limit",
    "report-at-limit",
    "report-through",
    "report-incomplete",
    "fulfil-order",
    "depart",
    "query-the-cross",
    "reply",
    "couple",
    "ask-what-is-meant",
    "stop-in",
    "stop-short",
    "pass",
    "report-signal",
    "report-detonators",
    "report-obstruction",
    "finish-patrol",
]
SiteGoal = Literal[
    "choose-method",
    "start-work",
    "report-protection",
    "admit",
    "record",
    "resume-work",
    "suspend",
    "reinstate",
    "finish-work",
    "sign-restrictions",
]
IncidentGoal = Literal["see-to", "protect"]
WalkerGoal = Literal["get-across", "report-light"]
DeskGoal = Literal[
    "authorise",
    "reach",
    "answer-request",
    "plot",
    "mark-fulfilled",
    "close-orders",
    "hand-over",
    "see-through",
]
GuardGoal = Literal["test-brakes", "start-the-train", "join-the-train"]
StationGoal = Literal["stop-in", "signal-in", "restore-signals"]
YardShunterGoal = Literal[
    "make-up",
    "leave",
    "ask-the-fitter",
    "change-method",
    "restore",
    "report-finished",
    "report-points",
    "report-consist",
]
YardDriverGoal = Literal["make-up", "regain-contact", "query-the-call"]
_YARD_GOALS = {"shunter": get_args(YardShunterGoal), "driver": get_args(YardDriverGoal)}
_GOALS = {
    "driver": get_args(CabGoal),
    "controller": get_args(DeskGoal),
    "guard": get_args(GuardGoal),
    "station-master": get_args(StationGoal),
    "shunter": ("couple",),
    "crossing-keeper": (),
    "network-controller": (),
    "signaller": (),
    "protection-officer": get_args(SiteGoal),
    "track-worker": get_args(WalkerGoal),
}


class Objective(Content):
    do: (
        CabGoal
        | DeskGoal
        | GuardGoal
        | StationGoal
        | YardShunterGoal
        | YardDriverGoal
        | SiteGoal
        | WalkerGoal
        | IncidentGoal
    )
    rule: RuleId
    text: str
    seat: str | None = Field(default=None, description="Whom it concerns, if not the trainee")
    place: str | None = None
    track: str | None = None
    post: Decimal | None = Field(default=None, description="What the whole train must pass")
    step: int | None = Field(default=None, ge=1)
    fact: str | None = Field(default=None, description="What 'see-to' must bring about")


class Part(Content):
    """Another seat's job, for when a crew works the lesson together."""

    seat: Seat
    task: str
    objectives: tuple[Objective, ...] = ()


class Scenario(Content):
    seat: Seat
    task: str
    clock: str = Field(pattern=r"^([01]\d|2[0-3]):[0-5]\d$")
    minutes_allowed: int = Field(gt=0, le=360)
    light: Literal["day", "night"] = "day"
    fog: bool = False
    guard_in_charge: bool = False
    attended: tuple[str, ...] = ()
    first_number: int = Field(default=1, ge=1, description="Of the next form in the order book")
    trains: tuple[TrainSetting, ...] = Field(default=(), max_length=20)
    gangs: tuple[Gang, ...] = Field(default=(), max_length=20)
    faults: tuple[PlannedFault, ...] = Field(default=(), max_length=10)
    restrictions: tuple[Restriction, ...] = ()
    obstructions: tuple[Obstruction, ...] = ()
    notices: tuple[Notice, ...] = ()
    signals: tuple[SignalPlan, ...] = ()
    station: StationPlan = StationPlan()
    fixtures: tuple[Fixture, ...] = ()
    points: tuple[PointsLeft, ...] = ()
    shunt: Shunt | None = None
    yard: YardJob | None = None
    site: Site | None = None
    patrol: Patrol | None = None
    walkway: Walkway | None = None
    incident: Incident | None = None
    working: Working | None = None
    orders: tuple[PlannedOrder, ...] = ()
    script: tuple[Step, ...] = ()
    relief_arrives: Cue = Cue()
    objectives: tuple[Objective, ...] = Field(min_length=1)
    parts: tuple[Part, ...] = ()
    strict: tuple[RuleId, ...] = Field(default=(), description="Any breach of these is critical")

    @property
    def facts_awaited(self) -> set[str]:
        cues = [e.when for group in (self.script, self.orders) for e in group]
        cues += [each.starts for each in self.trains]
        named = {each.fact for group in (cues, self.objectives) for each in group if each.fact}
        named |= self.incident.awaited if self.incident else set()
        return named | (self.working.facts if self.working else set())

    @model_validator(mode="after")
    def _waits_for_real_facts(self) -> Self:
        for fact in sorted(self.facts_awaited - (self.incident or Incident()).facts):
            if not (self.working and is_a_signalling_fact(fact)):
                raise ValueError(f"'{fact}' is neither a fact nor the name of a call")
        return self

    @model_validator(mode="after")
    def _objectives_suit_the_seat(self) -> Self:
        self._check_part(self.seat, self.objectives)
        for part in self.parts:
            self._check_part(part.seat, part.objectives)
        return self

    def _check_part(self, seat: str, objectives: tuple[Objective, ...]) -> None:
        role = seat.partition(" ")[0]
        if self.yard and (len(self.trains) > 1 or role not in _YARD_GOALS):
            raise ValueError("a 'yard' has one train, and is for its driver or shunter")
        if role not in _GOALS:
            raise ValueError(f"no lesson can be taken as '{seat}'")
        needs = {"protection-officer": "site", "track-worker": "walkway"}.get(role, "trains")
        if not getattr(self, needs):
            raise ValueError(f"a lesson for this seat needs '{needs}'")
        goals = (_YARD_GOALS if self.yard else _GOALS)[role]
        goals += get_args(IncidentGoal) if self.incident else ()
        goals = ("see-to",) if self.working else goals
        for objective in objectives:
            if objective.do not in goals:
                raise ValueError(f"'{objective.do}' is not for this seat: use {', '.join(goals)}")
            if objective.do == "finish-patrol" and self.patrol is None:
                raise ValueError("'finish-patrol' needs a 'patrol'")
            if objective.do in ("admit", "record") and objective.seat is None:
                raise ValueError(f"'{objective.do}' needs the driver's 'seat'")
            if objective.do == "see-to" and objective.fact is None:
                raise ValueError("'see-to' needs a 'fact', or the name of a call")
            if objective.do == "pass" and objective.post is None:
                raise ValueError("'pass' needs a 'post'")
            if objective.do in ("couple", "ask-what-is-meant") and self.shunt is None:
                raise ValueError(f"'{objective.do}' needs a 'shunt'")
