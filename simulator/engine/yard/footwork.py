"""The shunter on the ground: walking, riding, and handling what is within reach."""

from collections.abc import Iterator
from math import isqrt
from typing import NamedTuple

from simulator.engine.commands import RefusedError
from simulator.engine.railway import Railway
from simulator.engine.units import METRE, SECOND, Heading
from simulator.engine.yard import events as y
from simulator.engine.yard.state import Spot, Yard
from simulator.engine.yard.stock import Cut, Joint, Vehicle
from simulator.engine.yard.tasks import Task

WALKING_PACE = 1_800  # mm/s
_ALONG, _ACROSS = 3 * METRE, 2 * METRE
_DRIVERS_WAIT_WITHIN = 30 * METRE
_FITTER_TAKES = 8 * SECOND
_RIDES = (Task.RIDE_PLATFORM, Task.RIDE_STEP)


class Offer(NamedTuple):
    thing: str
    task: Task


def coupling(joint: Joint) -> str:
    return " and ".join(joint)


def go_to(yard: Yard, name: str) -> None:
    if yard.on_foot.riding:
        raise RefusedError("Step off before you walk.")
    if name and yard.spot(name) is None:
        raise RefusedError("There is no such place in this yard.")
    yard.on_foot.bound_for = name


def pass_the_time(railway: Railway, yard: Yard) -> None:
    me = yard.on_foot
    if me.bound_for and (spot := yard.spot(me.bound_for)):
        along, across = spot.at - me.at, spot.offset - me.offset
        left, stride = isqrt(along**2 + across**2), WALKING_PACE // SECOND
        if me.riding or left <= stride:
            me.at, me.offset = spot.at, spot.offset
            me.bound_for = me.bound_for if spot.vehicle else ""
        else:
            me.at, me.offset = me.at + along * stride // left, me.offset + across * stride // left
    for crossing in yard.tracks.fittings if yard.opened else ():
        if crossing.kind == "crossing" and abs(me.at - crossing.at) > _DRIVERS_WAIT_WITHIN:
            yard.opened.discard(crossing.name)
    for tag in yard.job.tags:
        if yard.fitter_due.get(tag.vehicle) == railway.tick:
            yard.vehicles[tag.vehicle].is_tagged &= not tag.finished
            railway.emit(y.FitterAnswered(railway.tick, tag.vehicle, tag.finished))


def is_within_reach(yard: Yard, spot: Spot) -> bool:
    me = yard.on_foot
    return abs(spot.at - me.at) <= _ALONG and abs(spot.offset - me.offset) <= _ACROSS


def is_walking(yard: Yard) -> bool:
    aim = yard.spot(yard.on_foot.bound_for) if yard.on_foot.bound_for else None
    return aim is not None and not is_within_reach(yard, aim)


def offers(yard: Yard) -> list[Offer]:
    """All that is possible from here, whether or not the rules allow it."""
    me = yard.on_foot
    near = [each for each in yard.spots() if is_within_reach(yard, each)]
    found = [Offer(me.bound_for, Task.STEP_OFF)] if me.riding else []
    for spot in near:
        if spot.vehicle:
            found += _at_a_vehicle(yard, spot.vehicle, spot)
        elif not me.riding:
            found += (Offer(spot.name, task) for task in _at_equipment(yard, spot.name))
    return sorted(dict.fromkeys(found), key=lambda offer: list(Task).index(offer.task))


def _at_equipment(yard: Yard, name: str) -> Iterator[Task]:
    if fitting := yard.tracks.fitting(name):
        if fitting.kind != "crossing":
            yield Task.SHUT if name in yard.opened else Task.OPEN
        elif name not in yard.opened:
            yield Task.STOP_TRAFFIC
    else:
        yield Task.THROW
        if name in yard.unlocked:
            yield Task.LOCK


def _at_a_vehicle(yard: Yard, vehicle: Vehicle, spot: Spot) -> Iterator[Offer]:
    is_riding, cut = bool(yard.on_foot.riding), yard.cut_of(vehicle)
    if vehicle is not yard.engine:
        task = Task.RELEASE_HANDBRAKE if vehicle.handbrake else Task.APPLY_HANDBRAKE
        yield Offer(vehicle.name, task)
    if vehicle.is_tagged and not is_riding:
        yield Offer(vehicle.name, Task.REMOVE_TAG)
        if vehicle.name not in yard.fitter_due:
            yield Offer(vehicle.name, Task.ASK_THE_FITTER)
    for joint in (*cut.joints, *sorted(yard.unpinned)):
        if joint[spot.end is Heading.UP] == vehicle.name:
            is_open = joint in yard.unpinned
            yield Offer(coupling(joint), Task.DROP_THE_PIN if is_open else Task.UNCOUPLE)
            if not is_riding and not cut.speed:
                task = Task.PART_HOSES if joint in yard.hoses else Task.JOIN_HOSES
                yield Offer(coupling(joint), task)
    if not is_riding and cut is yard.consist and vehicle is cut.leader(spot.end):
        yield from (Offer(spot.name, task) for task in _RIDES[not vehicle.has_platforms :])


def handle(railway: Railway, yard: Yard, thing: str, task: Task) -> None:
    if Offer(thing, task) not in offers(yard):
        raise RefusedError("You cannot do that from where you are.")
    me, (up, _, down) = yard.on_foot, thing.partition(" and ")
    equipment = yard.tracks.equipment.get(thing)
    if equipment and task in (Task.THROW, Task.SHUT) and yard.is_covered(equipment):
        raise RefusedError(f"A vehicle is standing over the {thing}.")
    match task:
        case Task.THROW:
            yard.reversed ^= {thing}
            yard.unlocked |= {e.name for e in yard.tracks.points if e.is_on_the_main} & {thing}
        case Task.LOCK:
            yard.unlocked.remove(thing)
        case Task.OPEN | Task.SHUT | Task.STOP_TRAFFIC:
            yard.opened ^= {thing}
        case Task.APPLY_HANDBRAKE | Task.RELEASE_HANDBRAKE:
            yard.vehicles[thing].handbrake = task is Task.APPLY_HANDBRAKE
        case Task.JOIN_HOSES | Task.PART_HOSES:
            yard.hoses ^= {(up, down)}
        case Task.UNCOUPLE:
            _uncouple(yard, (up, down))
        case Task.DROP_THE_PIN:
            _drop_the_pin(yard, (up, down))
        case Task.ASK_THE_FITTER:
            yard.fitter_due[thing] = railway.tick + _FITTER_TAKES
        case Task.REMOVE_TAG:
            yard.vehicles[thing].is_tagged = False
        case Task.RIDE_PLATFORM | Task.RIDE_STEP:
            me.bound_for, me.riding = thing, task
        case Task.STEP_OFF:
            me.bound_for, me.riding = "", None
    railway.emit(y.Handled(railway.tick, thing, task))


def _uncouple(yard: Yard, joint: Joint) -> None:
    cut = yard.cut_of(yard.vehicles[joint[0]])
    yard.cuts.remove(cut)
    yard.cuts += cut.divided(joint)
    yard.unpinned.add(joint)
    yard.channel.heading = None


def _drop_the_pin(yard: Yard, joint: Joint) -> None:
    up, down = (yard.cut_of(yard.vehicles[name]) for name in joint)
    if up.speed or down.speed or up.end(Heading.DOWN) != down.end(Heading.UP):
        raise RefusedError("The pin will drop only when the couplers are together and at rest.")
    yard.cuts[:] = [each for each in yard.cuts if each not in (up, down)]
    yard.cuts.append(Cut(up.vehicles + down.vehicles))
    yard.unpinned.remove(joint)
