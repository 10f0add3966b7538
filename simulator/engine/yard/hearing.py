"""The radio in a yard: brisk calls, calls that are lost, and what those that arrive mean."""

from decimal import Decimal

from simulator.engine.commands import RefusedError
from simulator.engine.events import Said
from simulator.engine.radio import Part, Transmission
from simulator.engine.railway import Railway
from simulator.engine.train import CAR_LENGTH
from simulator.engine.units import METRE, SECOND, Heading
from simulator.engine.yard import events as y
from simulator.engine.yard.state import Yard
from simulator.engine.yard.stock import WAGON_LENGTH
from simulator.phrases.acts import Act
from simulator.phrases.calls import understand
from simulator.phrases.parties import CONTROL, Party, Role
from simulator.phrases.shunting import BREAKING_UP, ME, Addressed, Bearing, Call, Distance, Measure
from simulator.phrases.spoken import speak

CALL_TAKES = 6  # ticks
_EARSHOT = 15 * METRE
_BATTERY_LASTS = 60 * SECOND
_EASES_UP_FOR = 5 * METRE  # on the bare words of HRSA 8/2.3.3
_TO_MEND_THE_RADIO = 6 * SECOND
_MILLIMETRES = {
    Measure.METRES: METRE,
    Measure.YARDS: 914,
    Measure.FEET: 305,
    Measure.CARS: CAR_LENGTH,
    Measure.WAGONS: WAGON_LENGTH,
}
_LENGTHS = (Measure.LOCOMOTIVES, Measure.CARS, Measure.WAGONS)


def age_the_radio(railway: Railway, yard: Yard) -> None:
    channel, run = yard.channel, yard.run // METRE
    if channel.strikes("radio-dies", run):
        channel.is_dead = True
    elif channel.strikes("battery-fails", run):
        channel.changes_at = railway.tick + _BATTERY_LASTS
        railway.emit(y.BatteryWarned(railway.tick))
    elif channel.changes_at == railway.tick:
        channel.is_dead = not channel.is_dead


def is_in_earshot(yard: Yard) -> bool:
    return abs(yard.on_foot.at - sum(yard.engine.span) // 2) <= _EARSHOT


def is_a_shunting_call(railway: Railway, yard: Yard, seat: Party, text: str) -> bool:
    if seat.role is not Role.SHUNTER:
        return False
    call, message = yard.channel.listener.hear(text), understand(text, railway.layout.gazetteer)
    is_for_control = message.called == CONTROL or (
        railway.radio.partners.get(seat) == CONTROL and call.addressed is Addressed.NOBODY
    )
    return call.directs and not call.briefing and not (is_for_control and not yard.train.speed)


def key(railway: Railway, yard: Yard, seat: Party, text: str) -> bool:
    """Put a shunting call on the air. False if it is ordinary talk, which waits its turn."""
    channel, radio = yard.channel, railway.radio
    if seat == yard.shunter and channel.is_dead and not is_in_earshot(yard):
        raise RefusedError("Your radio is dead. The driver can hear you only from beside the cab.")
    if not is_a_shunting_call(railway, yard, seat, text):
        return False
    if radio.on_air and radio.on_air.seat == yard.driver and yard.train.speed:
        railway.emit(y.TalkedOver(railway.tick))
        return True
    is_a_stop = channel.listener.hear(text).stop
    if seat == yard.shunter:
        channel.keyed_at = yard.engine.low
        if not is_a_stop and channel.strikes("garbled", yard.run // METRE):
            text = f"{speak(str(yard.driver), railway.layout.gazetteer)}, {BREAKING_UP} over."
    # A call that has not yet gone out is already stale.
    others = [each for each in radio.queue if each.seat != seat]
    radio.queue.clear()
    radio.queue += others
    radio.queue.insert(
        0 if is_a_stop else len(others), Transmission(seat, (Part(text, CALL_TAKES),), carries=True)
    )
    return True


def take_in(railway: Railway, yard: Yard, said: Said) -> None:
    channel, message = yard.channel, said.message
    call = channel.listener.hear(said.text)
    if is_a_shunting_call(railway, yard, said.seat, said.text):
        railway.emit(_as_taken(yard, said, call))
        return
    if said.seat == yard.shunter and said.to != CONTROL and yard.train.speed:
        # On the move, whatever is not a call that can be obeyed means stop (HRSA 7/5.1).
        railway.emit(y.Called(said.tick, said.seat, Addressed.US, yard.engine.low, stop=True))
    if said.seat == yard.shunter and said.to != CONTROL and call.briefing:
        if call.addressed is not Addressed.ANOTHER:
            channel.awaits_agreement = True
            channel.method = call.briefing.method or channel.method
            if message.mentions("loco lengths") or message.mentions("engine lengths"):
                channel.length = Measure.LOCOMOTIVES
            railway.emit(y.Briefed(said.tick, call.briefing))
    elif said.seat == yard.driver and said.to == yard.shunter:
        agrees = message.does(Act.ACKNOWLEDGE, Act.CORRECT, Act.AGREE) or call.briefing
        doubts = message.does(Act.SAY_AGAIN, Act.NEGATIVE, Act.UNCLEAR, Act.STANDBY)
        doubts |= message.mentions("not")
        if channel.is_dead and not yard.train.speed and channel.changes_at is None:
            channel.changes_at = said.tick + _TO_MEND_THE_RADIO
        elif channel.awaits_agreement and agrees and not doubts:
            channel.awaits_agreement = False
            railway.emit(y.Agreed(said.tick))


def _as_taken(yard: Yard, said: Said, call: Call) -> y.Called:
    channel = yard.channel
    is_ours = said.seat == yard.shunter and call.addressed is not Addressed.ANOTHER
    origin = channel.keyed_at if is_ours else yard.engine.low
    if call.stop:
        return y.Called(said.tick, said.seat, call.addressed, origin, stop=True)
    ways = {_heading(yard, each) for each in call.bearings}
    heading = (ways.pop() if len(ways) == 1 else None) if ways else channel.heading
    distance = min((_millimetres(yard, each) for each in call.distances), default=0)
    if not distance and call.slowly and not yard.train.speed and said.message.mentions("ease up"):
        distance = _EASES_UP_FOR
    doubts = {
        y.Doubt.GARBLED: call.is_garbled,
        y.Doubt.VAGUE: call.is_vague and not yard.train.speed,
        y.Doubt.NO_DIRECTION: heading is None or call.is_vague,
        y.Doubt.NO_DISTANCE: not distance,
    }
    doubt = next((each for each, holds in doubts.items() if holds), None)
    if is_ours:
        channel.heading = None if call.is_vague else heading
        for measure in filter(None, (each.measure for each in call.distances)):
            channel.measure = measure
            channel.length = measure if measure in _LENGTHS else channel.length
    return y.Called(
        said.tick, said.seat, call.addressed, origin, False, heading, distance, call.slowly, doubt
    )


def _heading(yard: Yard, bearing: Bearing) -> Heading | None:
    """None for somewhere unknown, or for somewhere alongside the train."""
    tracks, name, span = yard.tracks, bearing.name, yard.consist.span
    named = {word: each for each in Heading for word in (each.word, tracks.compass[each])}
    places = {each.name: each.at * METRE for each in tracks.plan.landmarks}
    places |= {each.name: each.at for each in tracks.equipment.values()}
    places |= {each.name: sum(each.span) // 2 for each in yard.vehicles.values()}
    places |= {
        track: ends.edge(end)
        for track, ends in tracks.spans.items()
        for end in Heading
        if tracks.is_dead_end(track, end)
    }
    if name in named:
        way = named[name]
    elif name == ME:
        way = Heading.of(yard.on_foot.at - sum(yard.engine.span) // 2)
    elif name in places and not span.low < places[name] < span.high:
        way = Heading.of(places[name] - sum(span) // 2)
    else:
        return None
    return way.opposite if bearing.away else way


def _millimetres(yard: Yard, distance: Distance) -> int:
    measure = distance.measure or yard.channel.measure
    measure = yard.channel.length if measure is Measure.LENGTHS else measure
    return int(distance.amount * Decimal(_MILLIMETRES.get(measure, yard.engine.length)))
