"""Sets a railway up for a scenario, and refuses one that names what its line does not have."""

from collections.abc import Iterator
from dataclasses import replace

from curriculum.mends import one_of
from curriculum.schema.fixtures import Shunt
from curriculum.schema.incident import LOG, Incident
from curriculum.schema.line import Line
from curriculum.schema.scenario import Cue, Scenario, TrainSetting
from curriculum.schema.site import Patrol
from simulator.engine.authorities import Paper
from simulator.engine.graph import Report
from simulator.engine.incident.unfolding import set_up_incident
from simulator.engine.itinerary import read_order, read_point
from simulator.engine.layout import MAIN_LINE, Layout, Span
from simulator.engine.lineside import Aspect, Thing
from simulator.engine.railway import Railway
from simulator.engine.scenario_error import ScenarioError as ScenarioError
from simulator.engine.shunting import ShuntJob
from simulator.engine.site.setting_up import set_up_site
from simulator.engine.territory.running import set_up_territory
from simulator.engine.train import Headlight, Reverser, Train
from simulator.engine.units import METRE, MINUTE, Heading, clock_at
from simulator.engine.yard.laying_out import lay_out
from simulator.phrases.clauses import Point, Spot
from simulator.phrases.forms import WorkForm
from simulator.phrases.grammar import NotUnderstoodError, parse_order
from simulator.phrases.parties import Party, Role, driver_of, guard_of

_SHORT_OF_THE_SIGN = 20 * METRE
_MEND_ORDER = "Keep to the order language, and to places on this line."


def set_up(line: Line, scenario: Scenario) -> Railway:
    railway = Railway(line, scenario)
    for setting in scenario.trains:
        _add_train(railway, setting)
    railway.seats += [Party(Role.STATION_MASTER, place) for place in scenario.attended]
    railway.seats += [Party.parse(gang.seat) for gang in scenario.gangs]
    if scenario.shunt:
        _add_shunt(railway, scenario.shunt)
    if scenario.yard:
        yard = railway.yard = lay_out(scenario.yard, railway.subject, railway.layout)
        railway.seats.append(yard.shunter)
        railway.radio.partners |= {yard.shunter: yard.driver, yard.driver: yard.shunter}
    if scenario.site:
        set_up_site(railway, scenario.site)
    if scenario.patrol:
        _add_patrol(railway, scenario.patrol)
    if scenario.incident or scenario.working:
        set_up_incident(railway, scenario.incident or Incident())
    _set_the_ground(railway)
    if scenario.working:
        set_up_territory(railway, scenario.working)
    elif line.signalling:
        raise ScenarioError(line.slug, "is a signalled line, so the scenario needs a 'working'")
    railway.seats += [railway.person] * bool(scenario.walkway)
    _check_names(railway)
    return railway


def _add_train(railway: Railway, setting: TrainSetting) -> None:
    if setting.number in railway.trains:
        raise ScenarioError(setting.number, "is the number of two trains", "Give one another.")
    point, driver = _point(setting.at, railway.layout), driver_of(setting.number)
    railway.trains[setting.number] = _marshal(setting, point, railway.layout)
    railway.seats += [driver, guard_of(setting.number)]
    railway.graph.reports.append(Report(0, setting.number, point, moving=setting.speed > 0))
    railway.pads[driver] = [Paper(0)]
    if held := setting.holds:
        railway.hand_over(railway.trains[setting.number], held)


def _set_the_ground(railway: Railway) -> None:
    scenario, layout = railway.scenario, railway.layout
    for signal in scenario.signals:
        if signal.shows:
            railway.aspects[signal.location, signal.name] = Aspect(signal.shows)
    for left in scenario.points:
        railway.points[left.location, Heading.named(left.end)] = _track(
            left.location, left.track, layout
        )
    for derail in (each for each in railway.lineside.features if each.kind is Thing.DERAIL):
        _track(derail.place, derail.label, layout)
    for place in scenario.attended if scenario.station.road else ():
        _track(place, scenario.station.road or "", layout)


def _add_shunt(railway: Railway, shunt: Shunt) -> None:
    train = railway.trains.get(shunt.train)
    if train is None or (yard := railway.layout.yard_holding(train.span)) is None:
        raise ScenarioError(shunt.train, "is not a train that stands in a yard")
    job = railway.shunt = ShuntJob(shunt, train, yard.name)
    if not yard.clear.holds(Span.of(job.post, *job.marks)):
        raise ScenarioError("shunt:", "goes beyond the clearance points")
    railway.seats.append(job.shunter)
    railway.standing[job.shunter] = job.post


def _add_patrol(railway: Railway, patrol: Patrol) -> None:
    if patrol.follows not in railway.trains:
        raise ScenarioError(patrol.follows, "is not a train in this scenario")
    layout, seat = railway.layout, railway.person
    start, end = layout.post_at(railway.subject.rear), layout.post_at(layout.position(patrol.to))
    by = clock_at(railway.scenario.clock, 60 * MINUTE)
    form = WorkForm(
        "TOA", patrol.number, str(seat), str(start), str(end), "travel", by, patrol.follows
    )
    railway.inherit(replace(form, has_a_clear_view=True), seat)


def _track(place: str, name: str, layout: Layout) -> str:
    if place not in layout.places or (track := layout.places[place].track_named(name)) is None:
        raise ScenarioError(name, f"is not a track at {place}", _tracks_at(place, layout))
    return track


def _tracks_at(place: str, layout: Layout) -> str:
    found = layout.places.get(place)
    return one_of([MAIN_LINE, *found.tracks] if found else layout.places)


def _marshal(setting: TrainSetting, point: Point, layout: Layout) -> Train:
    unit = next((unit for unit in layout.line.units if unit.id == setting.unit), None)
    if unit is None:
        mend = one_of(each.id for each in layout.line.units)
        raise ScenarioError(setting.unit, f"is not motive power of the {layout.line.name}", mend)
    facing = Heading.named(setting.facing)
    train = Train(setting.number, unit, setting.cars, layout.nominal(point), facing)
    if isinstance(point, Spot) and point.track:
        place = layout.places[point.place]
        if (track := place.track_named(point.track)) is None:
            raise ScenarioError(
                setting.at, f"is not a track at {place.name}", _tracks_at(place.name, layout)
            )
        train.roads[place.name] = track
        train.front += facing * (train.length // 2)
    else:
        train.front -= facing * _SHORT_OF_THE_SIGN
    if not layout.extent.holds(train.span):
        raise ScenarioError(setting.at, "is off the end of the line", "Start it further in.")
    if setting.loses_marker_at is not None:
        train.loses_marker_at = layout.position(setting.loses_marker_at)
    if setting.tests_brakes:
        train.brake = train.braking = 0
    if setting.speed:
        train.speed, train.holding, train.brake, train.braking = (
            layout.speed(setting.speed),
            True,
            0,
            0,
        )
        train.reverser, train.headlight = Reverser.FORWARD, Headlight.FULL
    return train


def _point(text: str, layout: Layout) -> Point:
    if (point := read_point(text, layout)) is None:
        mend = f"Write it like '{next(iter(layout.places))} Main Line'. {one_of(layout.places)}"
        raise ScenarioError(text, f"is not a place on the {layout.line.name}", mend)
    return point


def _check_names(railway: Railway) -> None:
    scenario, seats = railway.scenario, {seat.key for seat in railway.seats}
    for seat in _seats_named(scenario):
        if seat not in seats:
            raise ScenarioError(seat, "is not a seat in this scenario", one_of(sorted(seats)))
    places = [
        *scenario.attended,
        *(e.place for e in scenario.objectives),
        *(e.bound_for for e in scenario.trains),
    ]
    for place in filter(None, places):
        if place not in railway.layout.places:
            raise ScenarioError(
                place, "is not a location on this line", one_of(railway.layout.places)
            )
    for gang in scenario.gangs:
        _point(gang.start, railway.layout)
        _point(gang.end, railway.layout)
    for signal in scenario.signals:
        if (signal.location, signal.name) not in railway.aspects:
            worked = (f"{name} at {place}" for place, name in railway.aspects)
            complaint = f"is not a signal that is worked at {signal.location}"
            raise ScenarioError(
                signal.name, complaint, one_of(worked) if railway.aspects else "Remove it."
            )
    held = [
        *(each.holds for each in scenario.trains),
        *(each.hands_up for each in scenario.signals),
    ]
    for order in filter(None, held):
        if read_order(order.text, order.at, railway.layout) is None:
            raise ScenarioError(
                order.text.splitlines()[0], "begins an order that is not understood", _MEND_ORDER
            )
    steps = [cue.step for cue in _cues(scenario)] + [each.step for each in scenario.objectives]
    for step in filter(None, steps):
        if step > len(scenario.script):
            raise ScenarioError(f"step: {step}", "is past the end of the script")


def check_wording(text: str, layout: Layout) -> None:
    """Of an order that is planned. A mistake may plan a bad one, so setting up does not ask."""
    here = f"{next(iter(layout.places))} {MAIN_LINE}"
    try:
        parse_order(text.replace("HERE", here), layout.gazetteer)
    except NotUnderstoodError as error:
        word = error.found or text.partition("\n")[0]
        raise ScenarioError(word, f"is in an order. {error}", _MEND_ORDER) from None


def _seats_named(scenario: Scenario) -> Iterator[str]:
    yield scenario.seat
    yield from (each.seat for each in scenario.parts)
    yield from (each.seat for each in scenario.objectives if each.seat)
    yield from (f"driver {order.train}" for order in scenario.orders)
    if incident := scenario.incident:
        yield from (call.to for call in incident.calls if call.to != LOG)
    for step in scenario.script:
        yield from (step.speaker, step.listener)
    for cue in _cues(scenario):
        yield from filter(None, (cue.asked, cue.authorised))
        yield from (f"driver {train}" for train in (cue.reported, *cue.fulfilled) if train)


def _cues(scenario: Scenario) -> Iterator[Cue]:
    yield scenario.relief_arrives
    yield from (order.when for order in scenario.orders)
    yield from (step.when for step in scenario.script)
    for train in scenario.trains:
        yield from filter(None, (train.asks, train.starts))
    for gang in scenario.gangs:
        yield from filter(None, (gang.asks, gang.granted))
