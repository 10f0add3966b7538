"""Moves every cut for one tick. A cut goes only as far as the first thing in its way."""

from simulator.engine import events as e
from simulator.engine.railway import Railway
from simulator.engine.train import BRAKE_PER_NOTCH, FULL_BRAKE, ROLLING_RESISTANCE, per_tick
from simulator.engine.units import METRE, Heading
from simulator.engine.yard import events as y
from simulator.engine.yard.events import Hazard
from simulator.engine.yard.state import Obstacle, Yard
from simulator.engine.yard.stock import LEAKS_OFF_IN, Cut, Vehicle

_HANDBRAKE = 500  # mm/s², on its own vehicle
_BUFFERS_STAND = 1_600  # mm/s
_DRAWN_APART = METRE // 3


def move_cuts(railway: Railway, yard: Yard) -> None:
    train, before, was_moving = yard.train, yard.engine.low, bool(yard.train.speed)
    train.work_the_brake()
    _work_the_air(yard)
    for cut in list(yard.cuts):
        if cut in yard.cuts and not yard.is_wrecked:
            _accelerate(railway, yard, cut)
            if cut.speed:
                _move(railway, yard, cut)
    _draw_apart(railway, yard)
    yard.run += abs(yard.engine.low - before)
    train.front += yard.engine.low - before
    train.speed = yard.consist.speed * train.facing
    if was_moving != bool(train.speed):
        kind = e.Stopped if was_moving else e.Started
        railway.emit(kind(railway.tick, train.number, train.front))


def _work_the_air(yard: Yard) -> None:
    piped = {yard.engine.name}
    for _ in yard.hoses:
        piped |= {name for hose in yard.hoses if not piped.isdisjoint(hose) for name in hose}
    for vehicle in yard.vehicles.values():
        if vehicle.name in piped:
            vehicle.piped_for += 1
            vehicle.holds_for = 0 if vehicle.has_air else vehicle.holds_for
        else:
            # Losing the brake pipe puts a charged brake on, until it leaks.
            vehicle.holds_for = LEAKS_OFF_IN if vehicle.has_air else max(0, vehicle.holds_for - 1)
            vehicle.piped_for = 0


def _braking(yard: Yard, vehicle: Vehicle) -> int:
    air = yard.train.braking if vehicle.has_air else 0
    air = FULL_BRAKE * BRAKE_PER_NOTCH if vehicle.holds_for else air
    return ROLLING_RESISTANCE + max(air, _HANDBRAKE * vehicle.handbrake)


def _accelerate(railway: Railway, yard: Yard, cut: Cut) -> None:
    train, pulls, is_driven = yard.train, yard.tracks.pulls, yard.engine in cut.vehicles
    if is_driven and train.holding:
        return
    force = sum(each.tonnes * pulls[each.tracks[Heading.UP]] for each in cut.vehicles)
    force += train.facing * train.effort if is_driven else 0
    if not force and not cut.speed:
        return
    tonnes, was_moving = cut.tonnes, bool(cut.speed)
    driven = cut.speed + Heading.of(force) * per_tick(abs(force) // tonnes)
    friction = per_tick(sum(each.tonnes * _braking(yard, each) for each in cut.vehicles) // tonnes)
    cut.speed = driven - min(abs(driven), friction) * Heading.of(driven)
    if cut.speed and not was_moving and not is_driven:
        heading = Heading.of(cut.speed)
        if yard.ahead_of(cut, heading).at == cut.end(heading):
            cut.speed = 0  # it is leaning on something
        else:
            railway.emit(y.RanAway(railway.tick, cut.leader(heading).name))


def _move(railway: Railway, yard: Yard, cut: Cut) -> None:
    heading = Heading.of(cut.speed)
    start, obstacle = cut.end(heading), yard.ahead_of(cut, heading)
    room, wanted = (obstacle.at - start) * heading, abs(per_tick(cut.speed))
    moved = heading * min(room, wanted)
    for crossing in (each for each in yard.tracks.fittings if each.kind == "crossing"):
        if 0 <= (crossing.span.edge(heading.opposite) - start) * heading < abs(moved):
            in_traffic = yard.job.road_traffic and crossing.name not in yard.opened
            railway.emit(y.Entered(railway.tick, crossing.name, in_traffic))
    for vehicle in cut.vehicles[::-heading]:
        _roll(railway, yard, vehicle, moved)
    if not room and obstacle.hazard is Hazard.DEAD_END:
        cut.speed = 0
    elif room <= wanted:
        _meet(railway, yard, cut, obstacle)


def _roll(railway: Railway, yard: Yard, vehicle: Vehicle, moved: int) -> None:
    for points in yard.tracks.points:
        for end, track in vehicle.tracks.items():
            at = vehicle.end(end)
            was_divided = points.has_divided(at)
            if was_divided == points.has_divided(at + moved):
                continue
            is_reversed = points.name in yard.reversed
            if not was_divided and track == points.through and is_reversed:
                vehicle.tracks[end] = points.branch
            elif was_divided and track in (points.through, points.branch):
                vehicle.tracks[end] = points.through
                if is_reversed != (track == points.branch):
                    yard.reversed ^= {points.name}
                    yard.damaged.add(points.name)
                    railway.emit(y.Forced(railway.tick, points.name))
    vehicle.low += moved


def _meet(railway: Railway, yard: Yard, cut: Cut, obstacle: Obstacle) -> None:
    heading, speed = Heading.of(cut.speed), abs(cut.speed)
    leader = cut.leader(heading)
    if yard.engine in cut.vehicles:
        yard.train.holding = False
    if obstacle.hazard is Hazard.VEHICLE:
        _couple(railway, yard, cut, yard.cut_of(yard.vehicles[obstacle.name]))
    elif obstacle.hazard is Hazard.DEAD_END and speed <= _BUFFERS_STAND:
        cut.speed = 0
        railway.emit(y.Struck(railway.tick, leader.name, obstacle.name, speed))
    else:
        yard.is_wrecked, leader.is_derailed = True, obstacle.hazard is not Hazard.OPEN_LINE
        yard.damaged.add(obstacle.name)
        for each in yard.cuts:
            each.speed = 0
        railway.emit(y.Wrecked(railway.tick, leader.name, obstacle.hazard, obstacle.name))


def _couple(railway: Railway, yard: Yard, cut: Cut, other: Cut) -> None:
    """The couplers are automatic, unless a pin has been lifted."""
    heading, closing = Heading.of(cut.speed), abs(cut.speed - other.speed)
    up, down = (cut, other)[::heading]
    momentum = cut.speed * cut.tonnes + other.speed * other.tonnes
    speed = Heading.of(momentum) * (abs(momentum) // (cut.tonnes + other.tonnes))
    if (up.names[-1], down.names[0]) in yard.unpinned:
        cut.speed = other.speed = speed
        return
    yard.cuts[:] = [each for each in yard.cuts if each not in (cut, other)]
    yard.cuts.append(Cut(up.vehicles + down.vehicles, speed))
    yard.channel.heading, yard.run_when_coupled = None, yard.run
    railway.emit(
        y.Struck(
            railway.tick,
            cut.leader(heading).name,
            other.leader(heading.opposite).name,
            closing,
            was_secured=other.handbrakes > 0 or yard.engine in other.vehicles,
            was_tagged=any(each.is_tagged for each in other.vehicles),
        )
    )


def _draw_apart(railway: Railway, yard: Yard) -> None:
    for joint in sorted(yard.unpinned):
        up, down = (yard.vehicles[name] for name in joint)
        if down.low - up.end(Heading.DOWN) > _DRAWN_APART:
            yard.unpinned.remove(joint)
            if joint in yard.hoses:
                yard.hoses.remove(joint)
                railway.emit(y.HosesTorn(railway.tick, joint[1]))
