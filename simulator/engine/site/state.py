from dataclasses import dataclass, field
from typing import NamedTuple

from curriculum.schema.site import Site, WorkMethod
from simulator.engine.authorities import Authority, Stage
from simulator.engine.layout import Layout, Span
from simulator.engine.lineside import BETWEEN_DETONATORS, Feature, Thing
from simulator.engine.site.kit import Kit
from simulator.engine.units import METRE, Heading
from simulator.phrases.clauses import Post
from simulator.phrases.forms import WorkForm, WorkKind
from simulator.phrases.parties import Party, Role

WORKERS = 4
HORN_CARRIES = 200 * METRE
_ON_THE_MAP = 1_700 * METRE
_ROOM_FOR_WARNINGS = 1_100 * METRE


@dataclass(eq=False)
class Sign:
    """Anything that has been put out. One that is taken down is kept, ready to go back."""

    kind: Kit
    at: int
    faces: Heading = Heading.DOWN
    figure: int = 0
    is_up: bool = False
    since: int = 0  # the tick at which it went up, or a lookout was last relieved

    @property
    def features(self) -> list[Feature]:
        if self.kind.is_a_person:
            return []
        if self.kind is Kit.DETONATORS:
            # They are laid outwards, away from what they protect.
            ats = (self.at - self.faces * n * BETWEEN_DETONATORS for n in range(self.figure))
            return [Feature(Thing.DETONATOR, at, self.faces) for at in ats]
        ways = list(Heading) if self.kind.faces_both_ways else [self.faces]
        return [Feature(Thing(self.kind), self.at, way, figure=self.figure) for way in ways]


class Request(NamedTuple):
    kind: WorkKind
    start: Post
    end: Post


@dataclass
class Gang:
    on_track: set[int] = field(default_factory=set)
    leaving: dict[int, int] = field(default_factory=dict)  # the tick at which each will be clear
    is_called_out: bool = True
    has_left_a_tool: bool = False
    worked: int = 0  # ticks
    has_finished: bool = False

    @property
    def is_at_work(self) -> bool:
        return bool(self.on_track) and not self.is_called_out


class Worksite:
    def __init__(self, plan: Site, layout: Layout) -> None:
        self.plan, self._layout = plan, layout
        self.officer = Party.parse(plan.seat)
        self.ganger = Party(Role.TRACK_WORKER, self.officer.name)
        self.worksites = [Span(*map(layout.position, (e.start, e.end))) for e in plan.worksites]
        self.span = Span.of(*(at for each in self.worksites for at in each))
        self.limits = Span(*map(layout.position, (plan.limits.start, plan.limits.end)))
        self.reach = Span(
            min(self.span.low - _ON_THE_MAP, self.limits.low - _ROOM_FOR_WARNINGS),
            max(self.span.high + _ON_THE_MAP, self.limits.high + _ROOM_FOR_WARNINGS),
        )
        self.signs: list[Sign] = []
        self.gang = Gang()
        self.request: Request | None = None
        self.authority: Authority | None = None
        self.copy = WorkForm("TWA", holder=str(self.officer))
        self.is_suspended = self.uses_lookouts = False
        self.check_ends: int | None = None
        self.inside: set[str] = set()
        self.passed: list[str] = []
        self.record: list[tuple[str, str]] = []  # the time, and the train

    @property
    def method(self) -> WorkMethod | None:
        """What the work is under just now, if anything."""
        form = self.authority.form if self.authority else None
        if (
            self.authority
            and self.authority.stage is Stage.IN_EFFECT
            and isinstance(form, WorkForm)
        ):
            return None if self.is_suspended else form.kind
        return "lookout" if self.uses_lookouts else None

    def up(self, kind: Kit, faces: Heading | None = None) -> list[Sign]:
        return [e for e in self.signs if e.is_up and e.kind is kind and faces in (None, e.faces)]

    def out_from(self, at: int, heading: Heading) -> int:
        """How far before the work a train with this heading would come to this place."""
        return (self.span.edge(heading.opposite) - at) * heading

    def warning_distance(self, heading: Heading) -> int:
        """How far off the gang would be warned of a train with this heading."""
        posts = [each.at for each in self.up(Kit.LOOKOUT)]
        near = [
            at for at in posts if max(self.out_from(at, way) for way in Heading) <= HORN_CARRIES
        ]
        heard = [at for at in posts if any(abs(at - other) <= HORN_CARRIES for other in near)]
        view = self.plan.view.up if heading is Heading.DOWN else self.plan.view.down
        return max((self.out_from(at, heading) + view * METRE for at in heard), default=0)
