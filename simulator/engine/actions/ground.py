from simulator.engine import commands as c
from simulator.engine import events as e
from simulator.engine.commands import RefusedError
from simulator.engine.layout import Span
from simulator.engine.lineside import Aspect
from simulator.engine.outlook import Outlook
from simulator.engine.railway import Railway
from simulator.engine.units import Heading
from simulator.phrases.gestures import read
from simulator.phrases.parties import Party, Role


def set_points(railway: Railway, seat: Party, command: c.SetPoints) -> None:
    """The walk to the points takes no time: the lesson is in which way they are set."""
    if seat.role is Role.STATION_MASTER:
        place = railway.layout.places[seat.name]
    else:
        outlook = Outlook(railway, seat.name)
        if outlook.points_within_reach is None:
            raise RefusedError("There are no points within walking distance.")
        if seat.role is Role.DRIVER and outlook.train.speed:
            raise RefusedError("Stop before you send anyone to the points.")
        place = outlook.points_within_reach
    end, track = Heading.named(command.end), place.track_named(command.track)
    if track is None:
        raise RefusedError(f"{place.name} has no {command.track}.")
    if any(train.span.overlaps(place.points_at(end)) for train in railway.trains.values()):
        raise RefusedError("A train is standing over those points.")
    railway.points[place.name, end] = track
    railway.emit(e.PointsSet(railway.tick, seat, place.name, end, track))


def set_derail(railway: Railway, seat: Party, command: c.SetDerail) -> None:
    outlook = Outlook(railway, seat.name)
    if (derail := outlook.derail_within_reach) is None:
        raise RefusedError("There is no derail within walking distance.")
    if seat.role is Role.DRIVER and outlook.train.speed:
        raise RefusedError("Stop before you send anyone to the derail.")
    if any(train.span.overlaps(Span.of(derail.at)) for train in railway.trains.values()):
        raise RefusedError("A train is standing over that derail.")
    (railway.derails_off.discard if command.on else railway.derails_off.add)(derail)
    railway.emit(e.DerailSet(railway.tick, seat, command.on))


def show_hand_signal(railway: Railway, seat: Party, command: c.ShowHandSignal) -> None:
    gesture, train = command.gesture, railway.trains.get(seat.name)
    giver = {
        "by_guard": seat.role is Role.GUARD,
        "in_charge": bool(railway.scenario.guard_in_charge and train and not train.speed),
    }
    signal = read(gesture, dark=railway.is_dark, **giver) if gesture else None
    railway.gestures[seat], railway.hand_signals[seat] = gesture, signal
    railway.emit(e.HandSignalled(railway.tick, seat, signal, gesture))


def walk(railway: Railway, seat: Party, command: c.Walk) -> None:
    """It takes no time, and whatever signal was being given ends."""
    if command.to is not None and not railway.layout.places[seat.name].yard.holds(
        Span.of(command.to)
    ):
        raise RefusedError("That is outside your yard.")
    railway.standing[seat] = command.to
    show_hand_signal(railway, seat, c.ShowHandSignal())


def work_signal(railway: Railway, seat: Party, command: c.WorkSignal) -> None:
    signal = next((each for each in railway.homes(seat.name) if each.label == command.name), None)
    if signal is None or (command.calling_on and not signal.calling_on):
        raise RefusedError(f"{seat.name} has no such signal.")
    if railway.aspect(signal).is_irregular:
        raise RefusedError("That signal does not answer its lever.")
    cleared = Aspect.CAUTION if command.calling_on else Aspect.PROCEED
    railway.show(signal, cleared if command.clear else Aspect.STOP)
