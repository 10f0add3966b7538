"""Going to something and handling it."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from curriculum.schema.habits import Habit
from simulator.engine.commands import GoTo, Handle
from simulator.engine.units import METRE, Heading
from simulator.engine.workers.base import Intent
from simulator.engine.workers.yard.jobs import left_by
from simulator.engine.yard.footwork import coupling, is_within_reach
from simulator.engine.yard.state import Yard
from simulator.engine.yard.stock import Cut, Joint, Vehicle
from simulator.engine.yard.tasks import Task

_SEES_A_TAG = 40 * METRE


class Errand(NamedTuple):
    """With no task, it is only to go there, or with no spot, only to wait."""

    spot: str
    thing: str
    task: Task | None
    why: str
    rule: str

    @classmethod
    def at(cls, spot: str, task: Task | None, why: str, rule: str) -> "Errand":
        return cls(spot, spot, task, why, rule)

    def intent(self, yard: Yard) -> Intent:
        me, spot = yard.on_foot, yard.spot(self.spot) if self.spot else None
        if spot is None:
            return Intent(self.why, self.rule)
        if me.riding:
            off = Handle(thing=me.bound_for, task=Task.STEP_OFF)
            return Intent(f"Step off, now that it has stopped. {self.why}", self.rule, off)
        if self.task and is_within_reach(yard, spot):
            return Intent(self.why, self.rule, Handle(thing=self.thing, task=self.task))
        going = None if me.bound_for == self.spot else GoTo(spot=self.spot)
        return Intent(f"{self.why} Walk to: {self.spot}.", self.rule, going)


def at_vehicle(yard: Yard, vehicle: Vehicle, task: Task, why: str, rule: str) -> Errand:
    ends = (yard.end_of(vehicle, end) for end in Heading)
    nearer = min(ends, key=lambda each: abs(each.at - yard.on_foot.at))
    return Errand(nearer.name, vehicle.name, task, why, rule)


def at_joint(yard: Yard, joint: Joint, task: Task, why: str, rule: str) -> Errand:
    spot = yard.end_of(yard.vehicles[joint[0]], Heading.DOWN)
    return Errand(spot.name, coupling(joint), task, why, rule)


def securing(yard: Yard, cut: Cut, wanted: int, rule: str) -> Iterator[Errand]:
    free = (each for each in cut.vehicles if not each.handbrake)
    if cut.handbrakes < min(wanted, len(cut.vehicles)):
        nearest = min(free, key=lambda each: abs(sum(each.span) // 2 - yard.on_foot.at))
        why = f"Secure {nearest.name} with its handbrake."
        yield at_vehicle(yard, nearest, Task.APPLY_HANDBRAKE, why, rule)


def detaching(yard: Yard, joint: Joint, habits: Collection[Habit]) -> Iterator[Errand]:
    if Habit.NEVER_SECURES not in habits:
        yield from securing(yard, left_by(joint, yard), 2, "hrsa/20/7.2")
    between = f"between {coupling(joint)}"
    if joint in yard.hoses and Habit.FORGETS_HOSES not in habits:
        yield at_joint(yard, joint, Task.PART_HOSES, f"Part the hoses {between}.", "hrsa/20/7.2")
    yield at_joint(yard, joint, Task.UNCOUPLE, f"Uncouple {between}.", "hrsa/20/7.2")


def readying(yard: Yard, habits: Collection[Habit]) -> Iterator[Errand]:
    """Hoses, then air, then handbrakes."""
    train, forgets = yard.consist, Habit.FORGETS_HOSES in habits
    for joint in train.joints:
        if joint not in yard.hoses and not forgets:
            why = f"Join the hoses between {coupling(joint)}."
            yield at_joint(yard, joint, Task.JOIN_HOSES, why, "hrsa/20/7.1")
    for vehicle in (each for each in train.vehicles if each.handbrake):
        if not vehicle.has_air and not forgets:
            yield Errand.at("", None, "Wait for the brake pipe to fill.", "hrsa/20/7.1")
        why = f"The air is through, so release the handbrake of {vehicle.name}."
        yield at_vehicle(yard, vehicle, Task.RELEASE_HANDBRAKE, why, "hrsa/20/7.1")


def asking(yard: Yard, now: int, habits: Collection[Habit]) -> Iterator[Errand]:
    for vehicle in yard.vehicles.values() if Habit.IGNORES_TAGS not in habits else ():
        if not vehicle.is_tagged or abs(vehicle.low - yard.on_foot.at) > _SEES_A_TAG:
            continue
        if Habit.PULLS_TAGS in habits:
            yield at_vehicle(yard, vehicle, Task.REMOVE_TAG, "Take the tag off.", "hrsa/20/8")
        elif vehicle.name not in yard.fitter_due:
            why = f"{vehicle.name} is tagged. Ask the fitter, who alone may take the tag off."
            yield at_vehicle(yard, vehicle, Task.ASK_THE_FITTER, why, "hrsa/20/8")
        elif now < yard.fitter_due[vehicle.name]:
            yield Errand.at("", None, "Wait for the fitter's answer.", "hrsa/20/8")
