"""Puts a lesson's vehicles in its yard, and refuses a job that names what is not there."""

from collections.abc import Iterable
from itertools import combinations, product

from curriculum.schema.yard import YardPlan
from curriculum.schema.yard_job import ENGINE, Rake, YardJob
from simulator.engine.layout import Layout
from simulator.engine.scenario_error import ScenarioError
from simulator.engine.train import Train
from simulator.engine.units import METRE, Heading
from simulator.engine.yard.channel import Channel
from simulator.engine.yard.state import Yard
from simulator.engine.yard.stock import CHARGES_IN, SIZES, Cut, Vehicle
from simulator.engine.yard.tracks import Tracks, tracks_of
from simulator.phrases.shunting import Listener


def lay_out(job: YardJob, train: Train, layout: Layout) -> Yard:
    plan = next((each for each in layout.line.yards if each.slug == job.yard), None)
    if plan is None or plan.location not in layout.places:
        raise ScenarioError(job.yard, f"is not a yard of the {layout.line.name}")
    tracks = tracks_of(plan)
    _check_names(job, tracks)
    cuts = [_cut(rake, train, tracks) for rake in job.rakes]
    for one, other in combinations(cuts, 2):
        pairs = product(one.stretches(tracks), other.stretches(tracks))
        if any(tracks.shared(*pair) for pair in pairs):
            raise ScenarioError(other.names[0], f"stands in the way of {one.names[0]}")
    vehicles = [name for cut in cuts for name in cut.names if name != train.unit.id]
    listener = Listener(train.number, train.unit.id, _names(plan, vehicles), layout.gazetteer)
    consist = tuple(train.unit.id if each == ENGINE else each for each in job.consist)
    job = job.model_copy(update={"consist": consist})
    yard = Yard(tracks, job, train, cuts, Channel(listener, list(job.troubles)))
    for tag in job.tags:
        yard.vehicles[tag.vehicle].is_tagged = True
    train.front = layout.places[plan.location].at + yard.engine.end(train.facing)
    return yard


def _cut(rake: Rake, train: Train, tracks: Tracks) -> Cut:
    vehicles, low, is_driven = [], rake.at * METRE, ENGINE in rake.vehicles
    for name in rake.vehicles:
        kind = name.split()[0].lower()
        length, tonnes = SIZES.get(kind, (int(train.unit.length * METRE), train.unit.tonnes))
        if name == ENGINE:
            name, kind = train.unit.id, train.unit.kind
        vehicle = Vehicle(name, kind, length, tonnes, low, dict.fromkeys(Heading, rake.track))
        vehicle.handbrake = rake.secured and not is_driven
        vehicle.piped_for = CHARGES_IN * is_driven
        vehicles.append(vehicle)
        low += length
    cut = Cut(vehicles)
    over_points = any(
        cut.span.low <= each.at <= cut.span.high
        for each in tracks.points
        if rake.track in (each.through, each.branch)
    )
    if over_points or not tracks.spans[rake.track].holds(cut.span):
        raise ScenarioError(rake.vehicles[0], f"does not fit on plain track on the {rake.track}")
    return cut


def _names(plan: YardPlan, vehicles: Iterable[str]) -> dict[str, str]:
    """Each thing that a direction can be given by, under every name that it goes by."""
    names = {alias: each.name for each in plan.landmarks for alias in (each.name, *each.aliases)}
    names |= {each.name: each.name for each in plan.tracks}
    names |= {each.name: each.name for each in plan.equipment}
    names |= {each.name: each.name for road in plan.tracks for each in road.points}
    for each in plan.equipment:
        if sum(other.kind == each.kind for other in plan.equipment) == 1:
            names[each.kind] = names[f"level {each.kind}"] = each.name
    for name in vehicles:
        names[name] = names[name.replace("Car", "Carriage")] = name
    return names


def _check_names(job: YardJob, tracks: Tracks) -> None:
    standing = [name for rake in job.rakes for name in rake.vehicles]
    named = [*(each.vehicle for each in job.leave), *(each.vehicle for each in job.tags)]
    for name in (ENGINE, *job.consist, *named, *standing):
        if standing.count(name) != 1:
            raise ScenarioError(name, "must stand in exactly one of the rakes")
    if ENGINE not in job.consist:
        raise ScenarioError("consist:", f"must include the {ENGINE}")
    for track in filter(
        None, [job.ends_on, *(e.track for e in job.rakes), *(e.track for e in job.leave)]
    ):
        if track not in tracks.roads:
            raise ScenarioError(track, "is not a track in this yard")
    for name in job.reversed:
        if all(each.name != name for each in tracks.points):
            raise ScenarioError(name, "are not points in this yard")
    for placing in job.leave:
        fitting = tracks.fitting(placing.beyond)
        if placing.beyond and not (fitting and fitting.track == placing.track):
            raise ScenarioError(placing.beyond, f"is not on the {placing.track}")
