"""Carries out a seat's commands. The railway lets you be wrong: it refuses only the impossible."""

from simulator.engine import commands as c
from simulator.engine import events as e
from simulator.engine.authorities import Authority, Paper, Stage
from simulator.engine.commands import RefusedError
from simulator.engine.lineside import Aspect
from simulator.engine.radio import SLOW_WRITING_PACE, WRITING_PACE, Transmission
from simulator.engine.railway import Railway
from simulator.engine.train import Reverser, Train
from simulator.phrases.calls import Act, understand
from simulator.phrases.parties import CONTROL, Party, Role, driver_of
from simulator.phrases.tokens import words_of

MOST_SHEETS = 60


def carry_out(railway: Railway, seat: Party, command: c.Command) -> None:
    match seat.role, command:
        case _, c.Say(text=text):
            if not words_of(text):
                raise RefusedError("Type what you want to say first.")
            _transmit(railway, Transmission.spoken(seat, text))
        case Role.DRIVER | Role.GUARD, c.Tell(text=text):
            railway.emit(
                e.Told(railway.tick, seat, text, understand(text, railway.layout.gazetteer))
            )
        case Role.DRIVER, c.Drive():
            _drive(railway.trains[seat.name], command)
        case Role.DRIVER, c.HoldSpeed():
            _hold_speed(railway.trains[seat.name])
        case Role.DRIVER, c.Whistle(long=long):
            railway.emit(e.Whistled(railway.tick, seat.name, long))
        case Role.DRIVER, c.Write():
            _write(_paper(railway, seat, command.sheet), command)
        case Role.DRIVER, c.WriteTime():
            _unendorsed(_paper(railway, seat, command.sheet)).time = command.time
        case Role.DRIVER, c.Endorse():
            _endorse_copy(railway, seat, command)
        case Role.CONTROLLER, c.Dictate():
            _dictate(railway, command)
        case Role.CONTROLLER, c.Endorse():
            railway.move_authority(_authority(railway, command.sheet), Stage[command.word.name])
        case Role.GUARD, c.ShowHandSignal(signal=signal):
            railway.hand_signals[seat] = signal
            railway.emit(e.HandSignalled(railway.tick, seat, signal))
        case Role.STATION_MASTER, c.WorkSignal() if (seat.name, command.name) in railway.aspects:
            aspect = Aspect.PROCEED if command.clear else Aspect.STOP
            railway.aspects[seat.name, command.name] = aspect
            railway.emit(e.SignalChanged(railway.tick, seat.name, command.name, aspect))
        case _:
            raise RefusedError("That cannot be done from your seat.")


def _transmit(railway: Railway, transmission: Transmission) -> None:
    railway.radio.key(transmission.typed() if transmission.seat == railway.person else transmission)


def _drive(train: Train, command: c.Drive) -> None:
    if command.reverser not in (None, train.reverser):
        against = Reverser.REVERSE if train.speed > 0 else Reverser.FORWARD
        if train.speed and command.reverser is against:
            raise RefusedError("Stop before you move the reverser over.")
        train.reverser, train.holding = command.reverser or train.reverser, False
    if command.power is not None:
        train.power, train.holding = command.power, False
    if command.brake is not None:
        train.brake, train.holding = command.brake, False
    train.headlight = command.headlight or train.headlight


def _hold_speed(train: Train) -> None:
    if not train.speed:
        raise RefusedError("The train is standing, so there is no speed to hold.")
    train.holding, train.power, train.brake = True, 0, 0


def _paper(railway: Railway, seat: Party, sheet: int) -> Paper:
    if sheet >= len(railway.pads[seat]):
        raise RefusedError("Your pad has no such sheet.")
    return railway.pads[seat][sheet]


def _authority(railway: Railway, sheet: int) -> Authority:
    if sheet >= len(railway.book):
        raise RefusedError("The order book has no such sheet.")
    return railway.book[sheet]


def _unendorsed(paper: Paper) -> Paper:
    if paper.endorsement:
        raise RefusedError(f"That form is already marked {paper.endorsement}.")
    return paper


def _write(paper: Paper, command: c.Write) -> None:
    if _unendorsed(paper).is_sealed and command.form != paper.form:
        raise RefusedError("That form has been read back. It is in ink and cannot be altered.")
    paper.form = command.form


def _endorse_copy(railway: Railway, seat: Party, command: c.Endorse) -> None:
    paper = _unendorsed(_paper(railway, seat, command.sheet))
    pad = railway.pads[seat]
    if paper is pad[-1]:
        if len(pad) >= MOST_SHEETS:
            raise RefusedError("That is the last sheet of your pad.")
        pad.append(Paper(len(pad)))
    paper.endorsement, paper.endorsed_at = command.word, railway.clock
    railway.emit(e.Endorsed(railway.tick, seat, paper.sheet, command.word))


def _dictate(railway: Railway, command: c.Dictate) -> None:
    """Dictating the order that is being issued says it again; it does not issue a second."""
    form, last = command.form, railway.radio.last
    pending = railway.being_issued()
    if pending and pending.form != form:
        raise RefusedError(
            f"Train Order {pending.form.number} is still being issued. "
            "Confirm its read-back or mark it NOT ISSUED first."
        )
    if form.train not in railway.trains:
        raise RefusedError(f"No Train {form.train} is running today, so nobody would copy this.")
    if len(railway.book) >= MOST_SHEETS:
        raise RefusedError("The order book is full.")
    pace = SLOW_WRITING_PACE if last and last.message.does(Act.SLOWER) else WRITING_PACE
    _transmit(railway, Transmission.dictating(form, railway.layout.gazetteer, pace))
    if not pending:
        holder = driver_of(form.train)
        railway.book.append(Authority(len(railway.book), form, holder, railway.clock))
        railway.radio.partners[CONTROL] = holder
        railway.emit(e.AuthorityMoved(railway.tick, len(railway.book) - 1, Stage.WRITTEN))
