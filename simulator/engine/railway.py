"""The state of the whole railway."""

from curriculum.schema.fixtures import HeldOrder
from curriculum.schema.line import Line
from curriculum.schema.scenario import Cue, Part, Scenario
from simulator.engine import events as e
from simulator.engine.authorities import BEING_ISSUED, NEXT_STAGES, Authority, Paper, Stage
from simulator.engine.commands import RefusedError
from simulator.engine.graph import Graph
from simulator.engine.incident.state import Incident
from simulator.engine.itinerary import Itinerary, read_order
from simulator.engine.layout import MAIN_LINE, layout_of
from simulator.engine.lineside import Aspect, Feature, Lineside, Thing
from simulator.engine.mishaps import Mishap, Trouble
from simulator.engine.parts import part_of
from simulator.engine.radio import Radio
from simulator.engine.script import Scene, Script
from simulator.engine.shunting import ShuntJob
from simulator.engine.site.state import Worksite
from simulator.engine.territory.state import Territory
from simulator.engine.train import Train
from simulator.engine.units import METRE, MINUTE, Heading, clock_at
from simulator.engine.viewpoint import Shared
from simulator.engine.warning_lights import RestrictedPlace
from simulator.engine.yard.state import Yard
from simulator.phrases.forms import Form, OrderForm
from simulator.phrases.gestures import Gesture, HandSignal
from simulator.phrases.parties import CONTROL, Party, driver_of

# How far ahead a crew can see, as seconds of running at track speed.
_SIGHTING = 28
FOG = 120 * METRE
_WAITS_WITHIN = 200 * METRE


class Railway(Shared):
    """`person` is the seat that the lesson is written for, unless this is another's view of it."""

    def __init__(self, line: Line, scenario: Scenario) -> None:
        self.scenario = scenario
        self.layout = layout_of(line)
        self.lineside = Lineside(
            self.layout, scenario.restrictions, scenario.fixtures, scenario.obstructions
        )
        self.is_dark = scenario.light == "night"
        self.set_fog(FOG if scenario.fog else 0)
        self.obstructions = list(scenario.obstructions)
        self.mishaps: dict[Mishap, int] = {}  # what an instructor has injected, and when
        self.faults_to_come = list(scenario.faults)
        self.is_meddled_with = False  # by an instructor, in a way that could stop the job
        self.tick = 0
        self.person = Party.parse(scenario.seat)
        self.people = {self.person}  # the seats that a person is in just now
        self.marked = {self.person}  # the seats that monitors watch
        self.seats = [CONTROL]
        self.news: list[e.Event] = []

        self.trains: dict[str, Train] = {}
        self.points: dict[tuple[str, Heading], str] = {}  # by location and end
        self.hand_signals: dict[Party, HandSignal | None] = {}
        self.gestures: dict[Party, Gesture | None] = {}
        self.standing: dict[Party, int | None] = {}  # where people on the ground can be seen
        self.derails_off: set[Feature] = set()
        self.shunt: ShuntJob | None = None
        self.yard: Yard | None = None
        self.site: Worksite | None = None
        self.incident: Incident | None = None
        self.territory: Territory | None = None
        self.walkway = RestrictedPlace(scenario.walkway) if scenario.walkway else None
        self.aspects = {
            (feature.place, feature.label): self._normal_aspect(feature)
            for feature in self.lineside.features
            if feature.kind in (Thing.HOME_SIGNAL, Thing.ORDER_SIGNAL)
        }

        self.radio = Radio()
        self.script = Script(scenario.script, self.layout.gazetteer)
        self.requests: set[Party] = set()
        self.pads: dict[Party, list[Paper]] = {}
        self.book: list[Authority] = []
        self.draft = OrderForm()
        self.graph = Graph()

    @property
    def clock(self) -> str:
        return clock_at(self.scenario.clock, self.tick)

    def emit(self, event: e.Event) -> None:
        self.news.append(event)

    @property
    def part(self) -> Part:
        return part_of(self.scenario, self.person)

    @property
    def is_shared(self) -> bool:
        """Whether more than one person has a hand in it."""
        return len(self.marked | self.people) > 1

    def set_fog(self, seen_through: int) -> None:
        self.fog = seen_through
        self.sighting = self.fog or self.layout.track_speed * _SIGHTING

    def suffers(self, kind: Trouble, target: str = "") -> bool:
        return Mishap(kind, target) in self.mishaps

    def is_off_the_air(self, seat: Party | None) -> bool:
        """A yard has its own account of a radio that dies."""
        return bool(
            self.mishaps and seat and not self.yard and self.suffers(Trouble.RADIO, seat.key)
        )

    def aspect(self, signal: Feature) -> Aspect:
        if self.mishaps and self.suffers(Trouble.SIGNAL, signal.full_name):
            # By day a semaphore is read by its arm, so its lamp would not be missed.
            return Aspect.DARK if self.is_dark else Aspect.DROOPING
        return Aspect(signal.shows) if signal.shows else self.aspects[signal.place, signal.label]

    def show(self, signal: Feature, aspect: Aspect) -> None:
        self.aspects[signal.place, signal.label] = aspect
        self.emit(e.SignalChanged(self.tick, signal.place, signal.label, aspect))

    def homes(self, place: str) -> list[Feature]:
        features = self.lineside.within(self.layout.places[place].yard)
        return [each for each in features if each.kind is Thing.HOME_SIGNAL]

    @property
    def subject(self) -> Train:
        """The train that the person drives, guards or signals to."""
        first = next(iter(self.trains.values()))
        return self.shunt.train if self.shunt else self.trains.get(self.person.name, first)

    def inherit(self, form: Form, holder: Party) -> Authority:
        """Put in the book an authority that was issued elsewhere, or before the run began."""
        now = self.clock
        held = Authority(
            len(self.book), form, holder, now, Stage.IN_EFFECT, in_effect_at=now, inherited=True
        )
        self.book.append(held)
        return held

    def hand_over(self, train: Train, held: HeldOrder) -> None:
        """Give a crew an order that is already in effect."""
        driver, now = driver_of(train.number), self.clock
        form = OrderForm(held.number, train.number, train.unit.id, held.at, held.text)
        order = self.inherit(form, driver)
        pad = self.pads[driver]
        pad[-1:] = [Paper(len(pad) - 1, form, order, now), Paper(len(pad))]

    def road(self, place: str, end: Heading) -> str:
        """The track that the points at this end of a yard are set for."""
        return self.points.get((place, end), MAIN_LINE)

    def itinerary(self, form: Form) -> Itinerary | None:
        return read_order(form.text, form.at, self.layout) if isinstance(form, OrderForm) else None

    def being_issued(self, holder: Party | None = None) -> Authority | None:
        last = self.book[-1] if self.book else None
        return (
            last if last and last.stage in BEING_ISSUED and holder in (None, last.holder) else None
        )

    def in_effect(self, holder: Party | None = None) -> list[Authority]:
        live = (each for each in self.book if each.stage is Stage.IN_EFFECT and not each.replaced)
        return [each for each in live if holder in (None, each.holder)]

    def issued_to(self, holder: Party) -> list[Authority]:
        """What has been put in effect for this seat since the run began."""
        return [e for e in self.book if e.holder == holder and e.in_effect_at and not e.inherited]

    def move_authority(self, authority: Authority, stage: Stage) -> None:
        if stage not in NEXT_STAGES[authority.stage]:
            raise RefusedError(
                f"{authority.form.name} is {authority.stage}, so it cannot become {stage}."
            )
        authority.stage = stage
        if authority.endorsement:
            authority.endorsed_at = self.clock
        self.emit(e.AuthorityMoved(self.tick, authority.sheet, stage))

    def holds(self, *facts: str) -> bool:
        return self.incident.holds(*facts) if self.incident else not facts

    def is_due(self, cue: Cue) -> bool:
        return (
            self.tick >= cue.minute * MINUTE
            and (not cue.asked or Party.parse(cue.asked) in self.requests)
            and (not cue.authorised or bool(self.issued_to(Party.parse(cue.authorised))))
            and (not cue.reported or self.graph.last_report(cue.reported).tick > 0)
            and all(self._has_fulfilled(driver_of(train)) for train in cue.fulfilled)
            and (not cue.site or self._site_is(cue.site))
            and (not cue.fact or self.holds(cue.fact))
            and (not cue.step or self.script.scenes[cue.step - 1].is_over)
        )

    def lines_for(self, speaker: Party) -> Scene | None:
        """The step of the script that this seat is now to say. Steps go in order."""
        for scene in self.script.scenes:
            if not scene.said:
                # A scripted emergency does not land in the middle of someone's exchange.
                is_busy = scene.step.emergency and not self._is_between_exchanges()
                is_due = scene.speaker == speaker and self.is_due(scene.step.when)
                return scene if is_due and not is_busy else None
            if not scene.is_over:
                following = self.script.scenes[self.script.scenes.index(scene) + 1 :][:1]
                if not (self.radio.emergency and following and following[0].step.during_emergency):
                    return None
        return None

    def _normal_aspect(self, signal: Feature) -> Aspect:
        if signal.kind is Thing.HOME_SIGNAL:
            return Aspect.STOP
        return Aspect.PROCEED if signal.place in self.scenario.attended else Aspect.CLOSED

    def _is_between_exchanges(self) -> bool:
        last = self.radio.last
        is_closed = (
            last is None or last.message.ending.endswith("out") or self.tick - last.tick > MINUTE
        )
        return is_closed and not self.radio.on_air

    def _site_is(self, state: str) -> bool:
        if (site := self.site) is None:
            return False
        if state == "train-waiting":
            standing = (each for each in self.trains.values() if not each.speed)
            return any(
                0 <= e.distance_to(site.limits.edge(e.facing.opposite)) < _WAITS_WITHIN
                for e in standing
            )
        return site.is_suspended if state == "suspended" else site.gang.worked > 0

    def _has_fulfilled(self, holder: Party) -> bool:
        return any(each.holder == holder and each.stage is Stage.FULFILLED for each in self.book)
