"""Working a cross with the other crew, and setting the points (HRSA 12/10.4)."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.commands import SetPoints
from simulator.engine.events import Cleared, Event, Said
from simulator.engine.layout import MAIN_LINE, POINTS, Place
from simulator.engine.outlook import Outlook
from simulator.engine.units import METRE
from simulator.engine.workers.base import Intent
from simulator.engine.workers.crew.journey import CLOSE_ENOUGH, LEAVING, Journey
from simulator.engine.workers.handset import Handset
from simulator.phrases import clauses as c
from simulator.phrases.acts import Act
from simulator.phrases.parties import CONTROL, Party, Role, driver_of

_TIME_TO_AGREE = 1_100 * METRE


class Crossing:
    def __init__(
        self, outlook: Outlook, journey: Journey, handset: Handset, habits: Collection[Habit]
    ) -> None:
        self._outlook, self._journey, self._handset, self._habits = (
            outlook,
            journey,
            handset,
            habits,
        )
        self._forget()

    def _forget(self) -> None:
        self._is_first: bool | None = None
        self._gave_way_to: Party | None = None
        self._has_proposed = self._has_asked = self._has_queried = False
        self._at_the_gate: dict[Party, str | None] = {}  # and the track that each wants

    def notice(self, event: Event) -> None:
        me = self._handset.seat
        if isinstance(event, Cleared) and event.train == me.name and event.feature.kind in LEAVING:
            self._forget()
        if not isinstance(event, Said) or me not in (event.seat, event.to) or event.is_read_back:
            return
        message, is_mine = event.message, event.seat == me
        if CONTROL in (event.seat, event.to):
            self._has_queried |= (
                is_mine
                and message.does(Act.CHALLENGE)
                and any(message.mentions(each.number) for each in self._journey.strangers)
            )
        elif is_mine:
            self._has_proposed |= message.does(Act.WE_FIRST)
            self._has_asked |= message.does(Act.WAITING)
            if message.does(Act.YOU_FIRST):
                self._is_first, self._gave_way_to = False, event.to
            if event.to and message.does(Act.ADMIT):
                self._at_the_gate.pop(event.to, None)
        elif message.does(Act.WAITING):
            self._at_the_gate[event.seat] = message.track
        elif message.does(Act.YOU_FIRST) or (
            self._has_proposed and message.does(Act.ACKNOWLEDGE, Act.NEGATIVE)
        ):
            self._is_first = self._is_first is not False and not message.does(
                Act.NEGATIVE, Act.WE_FIRST
            )

    @property
    def gate(self) -> Place | None:
        """The location whose yard limit this train may not pass until it is admitted."""
        journey, outlook, leg = self._journey, self._outlook, self._journey.leg
        if leg is None or leg.place is None or journey.is_admitted or outlook.yard:
            return None
        place = outlook.layout.places[leg.place]
        if Habit.ENTERS_UNINVITED in self._habits or outlook.distance_to(self._entry(place)) < 0:
            return None
        is_told_to_wait = any(stop.until_admitted for stop in journey.clauses(c.StopAt))
        is_second = bool(leg.track and journey.meets_at(place.name)) and not self._is_first
        by_hand = outlook.is_attended(place.name) and not journey.runs_in(leg)
        return place if is_told_to_wait or is_second or by_hand else None

    def reply(self, owed: Said) -> Intent | None:
        """The reply to another driver."""
        message, reply = owed.message, self._handset.reply
        is_misdirected = message.does(Act.WAITING) and not self._is_inside_for(owed.seat)
        if owed.seat.role is not Role.DRIVER or not (message.does(Act.WE_FIRST) or is_misdirected):
            return None
        if is_misdirected and (self._is_first or self._outlook.is_near(owed.seat.name)):
            why = "You cannot admit them until you are in clear."
            return reply(
                owed,
                "Negative. Stay at the yard limit until we admit you, out.",
                why,
                "hrsa/12/10.4.1",
            )
        if self._is_first or self._is_inside_for(owed.seat):
            why = "You are in first. Have them wait outside until you admit them."
            return reply(
                owed,
                "Negative, we are first. Stop at the yard limit until we admit you, out.",
                why,
                "hrsa/12/10.4",
            )
        why = "Agree which of you enters first. They are offering to."
        return reply(owed, "Agreed, you enter first, out.", why, "hrsa/12/10.4")

    def talk(self) -> Iterator[Intent]:
        outlook, journey, tell = self._outlook, self._journey, self._handset.tell
        if journey.strangers and not self._has_queried:
            other = journey.strangers[0]
            query = (
                "I challenge my order. "
                f"The train here is Train {other.number}, led by {other.unit.id}"
            )
            why = (
                "That is not the train in your order. Stay put, "
                "and tell Train Control which train it is."
            )
            yield tell(CONTROL, query, why, "hrsa/12/6.8")
        waiting = (each for each in self._at_the_gate.items() if outlook.is_near(each[0].name))
        for party, track in waiting:
            if (
                outlook.yard
                and outlook.yard.clear.holds(outlook.train.span)
                and not outlook.train.speed
            ):
                yield self._admit(party, track, outlook.yard)
        if (place := self.gate) is None or not (leg := journey.leg):
            return
        distance, others = outlook.distance_to(self._entry(place)), journey.meets_at(place.name)
        keeper = self._gave_way_to or (driver_of(others[0].number) if others else None)
        if outlook.is_attended(place.name):
            is_signalled = outlook.next_home() is not None
            in_view = any(each.seat for each in outlook.people())
            keeper = None if is_signalled or in_view else Party(Role.STATION_MASTER, place.name)
        if keeper is None:
            return
        if keeper.role is Role.DRIVER and self._is_first is None and distance < _TIME_TO_AGREE:
            why = "Agree with the other crew which of you enters first."
            yield tell(
                keeper, f"We are approaching {place.name}. May we enter first", why, "hrsa/12/10.4"
            )
        elif not outlook.train.speed and distance <= CLOSE_ENOUGH and not self._has_asked:
            track = f" to the {leg.track}" if leg.track else ""
            why = "Say that you are at the yard limit, waiting to be admitted."
            yield tell(
                keeper,
                f"We are at the yard limit, waiting to be admitted{track}",
                why,
                "hrsa/12/10.4.2",
            )

    def wrong_points(self) -> tuple[int, SetPoints] | None:
        """Points ahead that are not set for this train: where to stop, and how to set them."""
        outlook, train, leg = self._outlook, self._outlook.train, self._journey.leg
        place = outlook.layout.nearest(train.front)
        if leg is None or not place.tracks or Habit.IGNORES_POINTS in self._habits:
            return None
        if outlook.is_attended(place.name):
            return None
        facing = place.at - train.facing * POINTS
        if outlook.distance_to(facing) >= 0:
            end, track, stop = train.facing.opposite, self._journey.track_at(place), facing
            if leg.place == place.name and not self._journey.runs_in(leg):
                return None
        elif outlook.distance_to(place.clear.edge(train.facing)) >= 0 and leg.place != place.name:
            end, track, stop = (
                train.facing,
                train.road_at(place.name),
                place.clear.edge(train.facing),
            )
        else:
            return None
        return (
            None
            if outlook.road(place.name, end) == track
            else (stop, SetPoints(end=end.word, track=track))
        )

    def _is_inside_for(self, other: Party) -> bool:
        return self._outlook.yard is not None and self._outlook.is_near(other.name)

    def _entry(self, place: Place) -> int:
        return place.yard.edge(self._outlook.train.facing.opposite)

    def _admit(self, party: Party, wanted: str | None, place: Place) -> Intent:
        outlook = self._outlook
        mine = outlook.train.road_at(place.name)
        free = next(
            track for track in (MAIN_LINE, *place.tracks, mine) if track != mine or not place.tracks
        )
        track, end = place.track_named(wanted) or free, outlook.end_of_yard_for(party.name, place)
        if track != mine and outlook.road(place.name, end) != track:
            why = (
                "Set the road for the other train: "
                f"the {end.word.title()} End points, for the {track}."
            )
            return Intent(why, "hrsa/12/10.4.1", SetPoints(end=end.word, track=track))
        if track == mine:
            return Intent(
                "They want the track that you are on. Do not admit them.", "hrsa/12/10.4.1"
            )
        why = "You are in clear and their road is set. Admit them."
        return self._handset.tell(
            party, f"Clear to enter yard on the {track}", why, "hrsa/12/10.4.1"
        )
