from dataclasses import replace

from simulator.engine.airwaves import copy_to_read_back
from simulator.engine.commands import PressToTalk, ReadAloud, RefusedError, Say, Talk, Tell
from simulator.engine.events import Lost, Told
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
    transmit(railway, replace(spoken, recording=command.recording, is_a_read_back=True))


def transmit(railway: Railway, transmission: Transmission, *, is_urgent: bool = False) -> None:
    radio, seat = railway.radio, transmission.seat
    is_being_written_down = transmission.dictation and transmission.to in railway.people
    if seat in railway.people and not (transmission.is_only_keyed or is_being_written_down):
        transmission = transmission.typed()
    if keyed := radio.keyed_by(seat):
        radio.queue[radio.queue.index(keyed)] = transmission
        transmission.is_doubled = keyed.is_doubled
        return
    other = None if is_urgent else _talked_over(railway, seat)
    if other and transmission.dictation:
        raise RefusedError(f"{other.seat} is on the air. Dictate when the channel is clear.")
    if other:
        other.is_doubled = not other.carries
        railway.emit(Lost(railway.tick, seat, transmission.text, is_doubled=True, broke_in=True))
        if transmission.is_only_keyed:
            radio.key(replace(transmission, is_doubled=True))
    else:
        radio.key(transmission, cuts_in=is_urgent)


def _talked_over(railway: Railway, seat: Party) -> Transmission | None:
    """Only people collide. A simulated worker's message is waited out, as in any lesson."""
    other = railway.radio.on_air
    if other is None or other.seat == seat or not {seat, other.seat} <= railway.people:
        return None
    return None if railway.is_off_the_air(seat) or railway.is_off_the_air(other.seat) else other


def press_to_talk(railway: Railway, seat: Party, command: PressToTalk) -> None:
    if command.is_down:
        transmit(railway, Transmission.keyed(seat))
    elif keyed := railway.radio.keyed_by(seat):
        railway.radio.queue.remove(keyed)


def talk(railway: Railway, seat: Party, command: Talk) -> None:
    clip = Transmission.spoken(seat, command.text if words_of(command.text) else "")
    is_urgent = understand(clip.text, railway.layout.gazetteer).does(Act.EMERGENCY)
    transmit(railway, replace(clip, recording=command.recording), is_urgent=is_urgent)
    if (yard := railway.yard) and seat == yard.shunter:
        yard.channel.keyed_at = yard.engine.low


def tell(railway: Railway, seat: Party, command: Tell) -> None:
    if not words_of(command.text):
        raise RefusedError("Type what you want to say first.")
    message = understand(command.text, railway.layout.gazetteer)
    railway.emit(Told(railway.tick, seat, command.text, message))
