"""A driver's part in an incident. It comes before their ordinary driving."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.commands import Despatch, Drive, HoldSpeed, Whistle
from simulator.engine.events import Event, Said, Whistled
from simulator.engine.incident.state import Incident
from simulator.engine.incident.tasks import Job
from simulator.engine.outlook import Outlook
from simulator.engine.railway import Railway
from simulator.engine.train import EMERGENCY_BRAKE, FULL_BRAKE
from simulator.engine.units import METRE, SECOND, speed_from
from simulator.engine.workers.base import Intent
from simulator.engine.workers.crew.handling import Target, govern, levers
from simulator.engine.workers.handset import Handset
from simulator.engine.workers.incident.assisting import Assisting
from simulator.engine.workers.incident.calling import Caller
from simulator.engine.workers.incident.crossings import Crossings
from simulator.engine.workers.incident.protecting import Protecting

_ESCAPING = speed_from(14, "km/h")
_DRAWS_FORWARD, _NEAR_ENOUGH = 600 * METRE, 60 * METRE
_BETWEEN_WARNINGS = 10 * SECOND


class Response:
    def __init__(
        self,
        railway: Railway,
        incident: Incident,
        outlook: Outlook,
        handset: Handset,
        habits: Collection[Habit],
    ) -> None:
        self._incident, self._outlook, self._habits = incident, outlook, habits
        self.is_off_its_order = incident.plan.overran or bool(incident.plan.fire)
        self._handset, self._is_ours = handset, handset.seat == railway.person
        self._is_foggy, self._whistled_at = bool(railway.fog), 0
        self._caller = Caller(railway, incident, handset, habits)
        self._protecting = Protecting(incident, habits, fog=self._is_foggy)
        self._crossings = Crossings(outlook, incident, habits)
        stranded = incident.stranded
        self._assisting = Assisting(outlook, incident, stranded, habits) if stranded else None

    def notice(self, event: Event) -> None:
        if isinstance(event, Whistled):
            self._whistled_at = event.tick

    def reply(self, owed: Said) -> Intent | None:
        return self._caller.reply(owed)

    def talk(self) -> Iterator[Intent]:
        return (intent for _, intent in self._caller.intents())

    def targets(self) -> Iterator[Target]:
        yield from self._crossings.targets()
        failed = self._outlook.train.failed
        if failed and self._is_foggy and Habit.IGNORES_THE_FOG not in self._habits:
            rule = "hrsa/8/3.2" if "whistle" in failed else "hrsa/10/3.2.5"
            why = "In low visibility, keep to Restricted Speed."
            yield Target(0, self._outlook.layout.track_speed // 2, why, rule)

    def chores(self) -> Iterator[Intent]:
        """What there is to do on the ground, most pressing first."""
        incident, plan = self._incident, self._incident.plan
        if not self._is_ours or not incident.holds("alarm", "stopped"):
            return
        yield from self._for_safety()
        yield from self._crossings.chores()
        if self._handset.is_waiting:
            return  # the answer may say what to do
        yield from self._assisting.chores() if self._assisting else ()
        if self._wants_to_set_back() and not incident.train.led_from_rear:
            why = "Open Crew, and put the guard on the leading vehicle to direct you."
            yield Intent(why, "hrsa/14/4.2", Despatch(job=Job.LEAD_FROM_THE_REAR))
        if plan.failure and plan.failure.can_take_half and incident.holds(plan.calls[0].name):
            yield from self._dividing()
        artc = self._protecting.on_the_artc_line() if plan.artc_on else iter(())
        if Habit.PROTECTS_OUR_LINE_FIRST not in self._habits:
            yield from artc if plan.calls and incident.holds(plan.calls[0].name) else ()
        if self._left_to_draw_forward <= _NEAR_ENOUGH:
            yield from self._protecting.on_our_line()

    def drive(self) -> Intent | None:
        """What the incident needs of the levers, where it overrules the order."""
        incident, plan, train = self._incident, self._incident.plan, self._outlook.train
        if not self._is_ours:
            told = (each for each in plan.calls if each.to == self._handset.seat.key)
            is_held = any("stop" in each.must and incident.holds(each.name) for each in told)
            return self._stand("You have been told to stop.", "hrsa/15/3.4") if is_held else None
        if not incident.holds("alarm"):
            # Until they are told, they go on as they were.
            return Intent("Keep a lookout.", "hrsa/5/3") if plan.at is None else None
        if plan.overran:
            return self._after_an_overrun()
        if plan.fire:
            return self._from_the_fire()
        if "engine" in train.failed:
            if Habit.ROLLS_ON in self._habits and incident.holds(plan.calls[0].name):
                return Intent("Let it roll.", "hrsa/13/5.1.2", levers(train))
            return self._stand("The engine can do no more. Stop, and stay put.", "hrsa/13/3.1")
        if chore := next(self.chores(), None):
            return self._stand(chore.why, chore.rule)
        if self._handset.is_waiting and not train.speed:
            return self._stand("Wait for the reply.", "hrsa/7/3.3")
        if incident.is_under_way("signs-out") and Habit.NEVER_SECURES not in self._habits:
            return self._stand("Wait until it is all out. You can skip ahead.", "hrsa/16/5")
        if (left := self._left_to_draw_forward) > _NEAR_ENOUGH:
            why, rule = "Draw forward about 600 m, past the place for the STOP sign.", "hrsa/13/4.1"
            speed = self._outlook.layout.track_speed // 2
            return self._governed(Target(0, speed, why, rule), Target(left, 0, why, rule))
        if incident.portion and not incident.placed:
            return self._stand("Stop here, to protect what you have left.", "hrsa/13/4.1")
        if self._assisting and not incident.holds("coupled"):
            if incident.holds("lifted") and next(self.talk(), None):
                return self._stand("Speak to their crew before you go on.", "hrsa/13/5.2.2")
            return self._governed(*self._assisting.targets())
        if train.led_from_rear and not {Habit.SPEEDS, Habit.SETS_BACK_UNASKED}.isdisjoint(
            self._habits
        ):
            return self._governed(Target(0, 2 * _ESCAPING, "Hurry.", "hrsa/14/4.3"))
        return None

    @property
    def _left_to_draw_forward(self) -> int:
        portion, train = self._incident.portion, self._incident.train
        return _DRAWS_FORWARD - abs(train.rear - portion.edge(train.facing)) if portion else 0

    def _for_safety(self) -> Iterator[Intent]:
        incident, plan, habits = self._incident, self._incident.plan, self._habits
        if plan.artc_on and not incident.holds("evacuated"):
            is_left = (plan.artc_on == "right") != (Habit.EVACUATES_ANYWHERE in habits)
            job = Job.EVACUATE_LEFT if is_left else Job.EVACUATE_RIGHT
            why = "Open Crew. First get the passengers off, on the side away from the ARTC line."
            yield Intent(why, "hrsa/13/3.4.1", Despatch(job=job))
        if plan.approaching and not incident.holds("flagged") and Habit.PRESSES_ON not in habits:
            why = "A train is close. Open Crew, and send someone towards it, showing STOP."
            rule = "hrsa/16/6.2" if plan.artc_on else "hrsa/15/3.1"
            yield Intent(why, rule, Despatch(job=Job(f"flag-{plan.approaching}")))

    def _dividing(self) -> Iterator[Intent]:
        incident, rule = self._incident, "hrsa/13/4.1"
        if incident.is_under_way("secured"):
            yield Intent("Wait until the handbrakes are on.", rule)
        elif not incident.holds("secured") and Habit.NEVER_SECURES not in self._habits:
            why = "Open Crew. Secure the portion that is to stay before you uncouple it."
            yield Intent(why, rule, Despatch(job=Job.SECURE))
        elif not incident.holds("divided"):
            yield Intent("Now uncouple the rear portion.", rule, Despatch(job=Job.DIVIDE))

    def _wants_to_set_back(self) -> bool:
        incident, plan, habits = self._incident, self._incident.plan, self._habits
        if Habit.SETS_BACK_UNASKED in habits:
            return True
        orders = filter(None, map(self._outlook.itinerary, self._outlook.orders))
        has_authority = any(leg.sets_back for each in orders for leg in each.legs)
        return (plan.sets_back and has_authority) or incident.is_in_danger_of_fire

    def _after_an_overrun(self) -> Intent:
        train = self._outlook.train
        if train.led_from_rear:
            return self._governed(Target(0, _ESCAPING, "Nobody need know.", "hrsa/15/3.3"))
        if Habit.OVERRUNS in self._habits and train.speed:
            return Intent("Carry on.", "hrsa/15/3.1", None if train.holding else HoldSpeed())
        brake = EMERGENCY_BRAKE if train.speed else FULL_BRAKE
        why = "You are past your limit. Stop as fast as you can, and stay there."
        return Intent(why, "hrsa/15/3.1", levers(train, brake=brake))

    def _from_the_fire(self) -> Intent:
        train, habits, rule = self._outlook.train, self._habits, "hrsa/14/8.1"
        if not train.led_from_rear or Habit.PRESSES_ON in habits:
            return self._stand("Stop short of the fire.", "hrsa/14/8")
        if not self._incident.is_in_danger_of_fire and Habit.OVERRUNS not in habits:
            return self._stand("You are clear. Stop, and go no further.", rule)
        is_due = self._outlook.tick - self._whistled_at > _BETWEEN_WARNINGS
        if is_due and Habit.NEVER_WHISTLES_A_WARNING not in habits:
            return Intent("Keep whistling as you go.", rule, Whistle(long=bool(train.speed)))
        why = "Lives are at risk, so you need no authority. Reverse, and set back slowly."
        return self._governed(Target(0, _ESCAPING, why, rule))

    def _stand(self, why: str, rule: str) -> Intent:
        return Intent(why, rule, levers(self._outlook.train, brake=FULL_BRAKE))

    def _governed(self, *targets: Target) -> Intent:
        outlook, train = self._outlook, self._outlook.train
        target, command = govern(train, outlook.layout.pull_at(train.front), targets)
        is_starting = not train.speed and isinstance(command, Drive) and command.power
        if is_starting and outlook.tick - self._whistled_at > _BETWEEN_WARNINGS // 2:
            why = "Give one short whistle before you move."
            return Intent(why, "hrsa/8/3.1.2", Whistle(long=False))
        return Intent(target.why, target.rule, command)
