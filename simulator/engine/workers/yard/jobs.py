"""Which road to go to next, and where to uncouple: the shunting puzzle, without its geometry."""

from collections import deque
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from simulator.engine.units import Heading
from simulator.engine.yard.state import Yard
from simulator.engine.yard.stock import Cut, Joint

Names = tuple[str, ...]
_MOST_STATES = 20_000


class Visit(NamedTuple):
    """Go into this road, and couple to whatever is there."""

    track: str
    heading: Heading


class Detach(NamedTuple):
    joint: Joint


class _Yard(NamedTuple):
    train: Names
    roads: tuple[Names, ...]
    astray: frozenset[str]  # on the right road, perhaps, but not where they may stay


class _Puzzle(NamedTuple):
    engine: str
    tracks: Names
    ways_in: tuple[tuple[Heading, ...], ...]
    consist: Names
    leave: tuple[tuple[str, int], ...]


def next_step(yard: Yard) -> Visit | Detach | None:
    """None once every vehicle is where the job wants it, or if no way can be found."""
    tracks, job, train = yard.tracks, yard.job, yard.consist
    names = tuple(e.name for e in tracks.plan.tracks if job.authorised or not e.running_line)
    puzzle = _Puzzle(
        yard.engine.name,
        names,
        tuple(tuple(h for h in Heading if not tracks.is_dead_end(e, h.opposite)) for e in names),
        job.consist,
        tuple((each.vehicle, names.index(each.track)) for each in job.leave),
    )
    # A tagged vehicle that is not wanted is part of the scenery.
    standing = [
        cut
        for cut in sorted(yard.cuts, key=lambda cut: cut.span)
        if cut is not train
        and not any(e.is_tagged and e.name not in job.consist for e in cut.vehicles)
    ]
    roads = tuple(
        tuple(name for cut in standing if _road_of(cut, yard) == track for name in cut.names)
        for track in names
    )
    astray = frozenset(name for cut in standing if not may_stay(cut, yard) for name in cut.names)
    here = tuple(
        (joint, names.index(_road_of(left, yard)))
        for joint in train.joints
        if may_stay(left := left_by(joint, yard), yard)
        and _road_of(left, yard) in names
        and not _is_in_the_neck(left, yard)
    )
    return _solve(puzzle, _Yard(train.names, roads, astray), here)


def left_by(joint: Joint, yard: Yard) -> Cut:
    """What the engine would leave behind if it were uncoupled here."""
    return next(each for each in yard.consist.divided(joint) if yard.engine not in each.vehicles)


def may_stay(cut: Cut, yard: Yard) -> bool:
    tracks, track = yard.tracks, _road_of(cut, yard)
    if not cut.is_on(track) or any(any(tracks.fouled_by(e)) for e in cut.stretches(tracks)):
        return False
    wanted = {each.beyond for each in yard.job.leave if each.vehicle in cut.names}
    return all(
        tracks.inside(each).holds(cut.span)
        for each in tracks.fittings
        if each.track == track and (each.kind == "derail" or each.name in wanted)
    )


def _is_in_the_neck(cut: Cut, yard: Yard) -> bool:
    """Left short of the points on a dead-end road, it would shut the engine out of the rest."""
    tracks, road = yard.tracks, _road_of(cut, yard)
    return any(
        tracks.is_dead_end(road, each.opens) and not each.has_divided(cut.end(each.opens))
        for each in tracks.points
        if each.through == road
    )


def _road_of(cut: Cut, yard: Yard) -> str:
    under = {track for each in cut.vehicles for track in each.tracks.values()}
    return max(under, key=lambda track: yard.tracks.roads[track].row)


@lru_cache(maxsize=4096)
def _solve(
    puzzle: _Puzzle, start: _Yard, here: tuple[tuple[Joint, int], ...]
) -> Visit | Detach | None:
    """Breadth first, so that the fewest roads are visited. Uncoupling on the spot is free."""
    queue: deque[tuple[_Yard, Visit | Detach | None]] = deque([(start, None)])
    for joint, road in here:
        at = start.train.index(joint[1])
        heading = Heading.DOWN if puzzle.engine in start.train[:at] else Heading.UP
        count = len(start.train) - at if heading is Heading.DOWN else at
        queue.append((_leave(start, road, heading, count), Detach(joint)))
    seen = {state for state, _ in queue}
    while queue and len(seen) < _MOST_STATES:
        state, first = queue.popleft()
        if state.train == puzzle.consist and all(
            name in state.roads[road] and name not in state.astray for name, road in puzzle.leave
        ):
            return first
        for visit, after in _visits(puzzle, state):
            if after not in seen:
                seen.add(after)
                queue.append((after, first or visit))
    return None


def _visits(puzzle: _Puzzle, state: _Yard) -> Iterator[tuple[Visit, _Yard]]:
    for road, there in enumerate(state.roads):
        for heading in puzzle.ways_in[road]:
            train = state.train + there if heading is Heading.DOWN else there + state.train
            roads = (*state.roads[:road], (), *state.roads[road + 1 :])
            joined = _Yard(train, roads, state.astray - set(there))
            for count in range(train[::-heading].index(puzzle.engine) + 1):
                yield Visit(puzzle.tracks[road], heading), _leave(joined, road, heading, count)


def _leave(state: _Yard, road: int, heading: Heading, count: int) -> _Yard:
    """Leave so many vehicles from this end of the train."""
    train, there = state.train, state.roads[road]
    if heading is Heading.DOWN:
        train, there = train[: len(train) - count], train[len(train) - count :] + there
    else:
        train, there = train[count:], there + train[:count]
    return _Yard(train, (*state.roads[:road], there, *state.roads[road + 1 :]), state.astray)
