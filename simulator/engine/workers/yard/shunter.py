from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.commands import Command, GoTo, Handle, Say
from simulator.engine.events import Event, Said, Started, Stopped
from simulator.engine.railway import Railway
from simulator.engine.units import METRE, SECOND, Heading
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.yard import errands
from simulator.engine.workers.yard.calling import Calling
from simulator.engine.workers.yard.errands import Errand
from simulator.engine.workers.yard.jobs import Detach, Visit, next_step
from simulator.engine.workers.yard.legs import SHORT_OF, Leg, first_leg
from simulator.engine.workers.yard.road import Move, prepare, restoring
from simulator.engine.workers.yard.talking import Talking
from simulator.engine.yard import events as y
from simulator.engine.yard.footwork import coupling, is_within_reach
from simulator.engine.yard.hearing import is_in_earshot
from simulator.engine.yard.state import Yard
from simulator.engine.yard.tasks import Task
from simulator.phrases.parties import Role

_NOT_WORTH_RIDING = 14 * METRE
_LETS_THE_OTHER_FINISH = 12 * SECOND


class YardShunter(Worker):
    """Plans afresh from where everything is, so it can coach or take over any solution."""

    def __init__(self, railway: Railway, yard: Yard, habits: Collection[Habit]) -> None:
        super().__init__(yard.shunter, habits)
        self._railway, self._yard = railway, yard
        self._talking, self._calling = (
            Talking(railway, yard, habits),
            Calling(railway, yard, habits),
        )
        self._plan = self._make_a_plan()
        self._move: Move | None = None
        self._quiet_until = 0
        self._awaits_the_other = any(each.kind == "other-engine" for each in yard.job.troubles)

    @property
    def nap(self) -> int:
        return 0 if self._yard.train.speed else SECOND

    def rest_after(self, command: Command) -> int:
        return 2 * SECOND if isinstance(command, Handle) else 0

    def notice(self, event: Event) -> None:
        self._talking.notice(event)
        self._calling.notice(event)
        match event:
            case Started():
                plan = self._next()
                is_as_planned = (
                    isinstance(plan, Move) and plan.leg.route.heading is self._yard.heading
                )
                self._move = (
                    plan if isinstance(plan, Move) and is_as_planned else self._as_it_is_going()
                )
            case y.Struck() if self._yard.train.speed:
                self._move = None
            case Stopped() | y.Handled() | y.Struck() | y.FitterAnswered() if (
                not self._yard.train.speed
            ):
                self._plan = self._make_a_plan()
            case Said(seat=seat) if seat.role is Role.SHUNTER and seat != self.seat:
                self._awaits_the_other = False
                self._quiet_until = event.tick + _LETS_THE_OTHER_FINISH

    def is_time_for(self, command: Command) -> bool:
        radio, yard = self._railway.radio, self._yard
        if not isinstance(command, Say):
            return True
        if yard.train.speed:
            return all(each.seat != self.seat for each in radio.queue)
        return not radio.on_air and not (
            radio.last and self._railway.tick - radio.last.tick < SECOND
        )

    def intents(self) -> Iterator[Intent]:
        yard = self._yard
        plan = self._move if yard.train.speed else self._next()
        if yard.channel.is_dead and not self._calling.by_hand and not self._talking.must_change:
            yield Intent("Your radio is dead. The driver must stop.", "hrsa/7/5.6")
        elif self._calling.is_under_way and isinstance(plan, Move):
            yield self._directing(plan)
        elif yard.train.speed:
            yield self._calling.stop("Stop the movement.", "hrsa/20/4")
        else:
            yield from self._standing()

    def _directing(self, move: Move) -> Intent:
        yard, me = self._yard, self._yard.on_foot
        if self._talking.must_change and yard.channel.is_dead:
            return Intent("Your radio is dead. The driver will stop.", "hrsa/7/5.6")
        if self._talking.must_change:
            why = "Your radio is failing. Stop the movement before you change to hand signals."
            return self._calling.stop(why, "hrsa/20/4.1")
        if yard.train.speed and me.riding and Habit.JUMPS_OFF in self.habits:
            return Intent(
                "Jump off.", "hrsa/20/4.3", Handle(thing=me.bound_for, task=Task.STEP_OFF)
            )
        if yard.train.speed and Habit.LOOSE_SHUNTS in self.habits and yard.consist.joints:
            joint = yard.consist.joints[-1]
            return Intent(
                "Kick it.", "hrsa/20/6.1", Handle(thing=coupling(joint), task=Task.UNCOUPLE)
            )
        return self._calling.carry_on(move, on_foot=not me.riding)

    def _standing(self) -> Iterator[Intent]:
        yard, plan = self._yard, self._next()
        if self._calling.is_under_way and self._calling.by_hand:
            yield self._calling.stop("Stop the movement.", "hrsa/8/2.5.1")
        elif self._talking.must_change and yard.channel.is_dead and not is_in_earshot(yard):
            cab = min(
                (yard.end_of(yard.engine, end) for end in Heading),
                key=lambda e: abs(e.at - yard.on_foot.at),
            )
            why = "Your radio is dead, so tell the driver from beside the cab."
            yield Errand.at(cab.name, None, why, "hrsa/20/4.1").intent(yard)
        elif talk := next(self._talking.before_moving(), None):
            yield talk
        elif isinstance(plan, Errand):
            yield plan.intent(yard)
        elif plan is None:
            yield from self._talking.when_finished()
        elif placing := self._take_position(plan):
            yield placing
        elif self._awaits_the_other or self._railway.tick < self._quiet_until:
            yield Intent("Let the other shunter finish with the channel.", "hrsa/7/3.1")
        else:
            yield self._calling.start(plan, on_foot=not yard.on_foot.riding)

    def _next(self) -> Errand | Move | None:
        is_waiting = isinstance(self._plan, Errand) and not self._plan.spot
        return self._make_a_plan() if is_waiting else self._plan

    def _make_a_plan(self) -> Errand | Move | None:
        yard, habits = self._yard, self.habits
        step = next_step(yard)
        if Habit.LEAVES_FOUL in habits and yard.run and yard.consist.joints:
            step = Detach(yard.consist.joints[-1])
        if isinstance(step, Detach):
            return next(errands.detaching(yard, step.joint, habits))
        goal: Visit | str = step or yard.job.ends_on
        leg = first_leg(yard, goal) if goal else None
        chores = [
            *errands.readying(yard, habits),
            *errands.asking(yard, self._railway.tick, habits),
        ]
        if chore := next(iter(chores), None) or restoring(yard, leg, habits):
            return chore
        if step and not leg:
            return Errand.at("", None, "The way is blocked. Make room, or rewind.", "hrsa/20/3")
        move = prepare(yard, leg, habits) if leg else None
        if isinstance(move, Move) and move.couples and move.leg.couples_to:
            standing = yard.cut_of(move.leg.couples_to)
            if Habit.NEVER_SECURES not in habits:
                return next(errands.securing(yard, standing, 1, "hrsa/20/7.1"), move)
        return move

    def _take_position(self, move: Move) -> Intent | None:
        """At the leading end: riding if it is far and there is a safe place, else on foot."""
        yard, me, heading = self._yard, self._yard.on_foot, move.leg.route.heading
        leader, habits = yard.consist.leader(heading), self.habits
        spot = yard.end_of(leader, heading)
        if Habit.STAYS_BEHIND in habits:
            return Intent("Stay here.", "hrsa/20/4", GoTo()) if me.bound_for else None
        if Habit.LOOSE_SHUNTS in habits and yard.consist.joints:
            spot = yard.end_of(leader, heading.opposite)
        is_far = abs(move.to - spot.at) > _NOT_WORTH_RIDING and Habit.LOOSE_SHUNTS not in habits
        perch = Task.RIDE_PLATFORM if leader.has_platforms and is_far else None
        perch = Task.RIDE_STEP if Habit.RIDES_THE_STEP in habits else perch
        if (me.bound_for, me.riding) == (spot.name, perch) and is_within_reach(yard, spot):
            return None
        why = "Ride on the leading platform." if perch else "Go with the leading end, on foot."
        if not leader.has_platforms:
            why = f"A wagon has nowhere safe to ride. {why}"
        return Errand.at(spot.name, perch, why, "hrsa/20/4" if perch else "hrsa/20/4.2").intent(
            yard
        )

    def _as_it_is_going(self) -> Move | None:
        """A person has called a move of their own, which ends short of whatever is in its way."""
        yard = self._yard
        if (heading := yard.heading) is None:
            return None
        obstacle = yard.ahead_of(yard.consist, heading)
        to, what = obstacle.at - heading * SHORT_OF, "short of what is ahead"
        return Move(Leg(yard.route_of(yard.consist, heading), to, what), to, what)
