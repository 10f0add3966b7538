from simulator.engine import commands as c
from simulator.engine import events as e
from simulator.engine.commands import RefusedError
from simulator.engine.lineside import Aspect
from simulator.engine.outlook import Outlook
from simulator.engine.railway import Railway
from simulator.engine.units import Heading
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


def show_hand_signal(railway: Railway, seat: Party, command: c.ShowHandSignal) -> None:
    railway.hand_signals[seat] = command.signal
    railway.emit(e.HandSignalled(railway.tick, seat, command.signal))


def work_signal(railway: Railway, seat: Party, command: c.WorkSignal) -> None:
    if (seat.name, command.name) not in railway.aspects:
        raise RefusedError(f"{seat.name} has no such signal.")
    aspect = railway.aspects[seat.name, command.name] = (
        Aspect.PROCEED if command.clear else Aspect.STOP
    )
    railway.emit(e.SignalChanged(railway.tick, seat.name, command.name, aspect))
