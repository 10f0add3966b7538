from simulator.engine import commands as c
from simulator.engine import events as e
from simulator.engine.authorities import MOST_SHEETS, Paper
from simulator.engine.commands import RefusedError
from simulator.engine.railway import Railway
from simulator.engine.train import Reverser, Train
from simulator.phrases.parties import Party


def drive(train: Train, command: c.Drive) -> None:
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


def hold_speed(train: Train) -> None:
    if not train.speed:
        raise RefusedError("The train is standing, so there is no speed to hold.")
    if "engine" in train.failed:
        raise RefusedError("The engine has failed, so it cannot hold a speed.")
    train.holding, train.power, train.brake = True, 0, 0


def change_ends(train: Train) -> None:
    if train.speed:
        raise RefusedError("Stop before you change ends.")
    train.front, train.facing = train.rear, train.facing.opposite


def whistle(railway: Railway, seat: Party, command: c.Whistle) -> None:
    if "whistle" in railway.trains[seat.name].failed:
        raise RefusedError("No sound comes from the whistle.")
    railway.emit(e.Whistled(railway.tick, seat.name, command.long))


def write(railway: Railway, seat: Party, command: c.Write) -> None:
    paper = _unendorsed(railway, seat, command.sheet)
    if paper.is_sealed and command.form != paper.form:
        raise RefusedError("That form has been read back. It is in ink and cannot be altered.")
    paper.form = command.form


def write_time(railway: Railway, seat: Party, command: c.WriteTime) -> None:
    _unendorsed(railway, seat, command.sheet).time = command.time


def endorse(railway: Railway, seat: Party, command: c.Endorse) -> None:
    paper, pad = _unendorsed(railway, seat, command.sheet), railway.pads[seat]
    if paper is pad[-1]:
        if len(pad) >= MOST_SHEETS:
            raise RefusedError("That is the last sheet of your pad.")
        pad.append(Paper(len(pad)))
    paper.endorsement, paper.endorsed_at = command.word, railway.clock
    railway.emit(e.Endorsed(railway.tick, seat, paper.sheet, command.word))


def _unendorsed(railway: Railway, seat: Party, sheet: int) -> Paper:
    if sheet >= len(railway.pads[seat]):
        raise RefusedError("Your pad has no such sheet.")
    paper = railway.pads[seat][sheet]
    if paper.endorsement:
        raise RefusedError(f"That form is already marked {paper.endorsement}.")
    return paper
