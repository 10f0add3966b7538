from dataclasses import replace

from simulator.engine.airwaves import copy_to_read_back
from simulator.engine.commands import ReadAloud, RefusedError, Say, Tell
from simulator.engine.events import Told
from simulator.engine.radio import Transmission
from simulator.engine.railway import Railway
from simulator.engine.yard import hearing
from simulator.phrases.acts import Act
from simulator.phrases.calls import understand
from simulator.phrases.parties import Party
from simulator.phrases.spoken import speak
from simulator.phrases.tokens import words_of


def say(railway: Railway, seat: Party, command: Say) -> None:
    if not words_of(command.text):
        raise RefusedError("Type what you want to say first.")
    is_urgent = understand(command.text, railway.layout.gazetteer).does(Act.EMERGENCY)
    if not is_urgent and railway.yard and hearing.key(railway, railway.yard, seat, command.text):
        return
    transmit(railway, Transmission.spoken(seat, command.text), is_urgent=is_urgent)


def read_aloud(railway: Railway, seat: Party, command: ReadAloud) -> None:
    copy = copy_to_read_back(railway, seat)
    if copy is None:
        raise RefusedError("There is nothing to read back. Write the authority down first.")
    words = speak(copy.wording, railway.layout.gazetteer).rstrip(".")
    spoken = Transmission.spoken(seat, f"I read back. {words}, over.")
    transmit(railway, replace(spoken, recording=command.recording))


def transmit(railway: Railway, transmission: Transmission, *, is_urgent: bool = False) -> None:
    if transmission.seat == railway.person:
        transmission = transmission.typed()
    railway.radio.key(transmission, cuts_in=is_urgent)


def tell(railway: Railway, seat: Party, command: Tell) -> None:
    if not words_of(command.text):
        raise RefusedError("Type what you want to say first.")
    message = understand(command.text, railway.layout.gazetteer)
    railway.emit(Told(railway.tick, seat, command.text, message))
