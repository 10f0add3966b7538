"""What a finished transmission changes: an order is dictated, read back or put in effect."""

import re

from simulator.engine import events as e
from simulator.engine.authorities import Authority, Paper, Stage
from simulator.engine.radio import Transmission
from simulator.engine.railway import Railway
from simulator.phrases.calls import Act, Message, understand
from simulator.phrases.parties import CONTROL
from simulator.phrases.readback import mark

_SOUNDS_LIKE_AN_ORDER = re.compile(r"\b(?:proceed|work|remain|set back)\b.*(?:@|[mk]p )")


def deliver(railway: Railway, transmission: Transmission) -> None:
    seat, text = transmission.seat, transmission.text
    message = understand(text, railway.layout.gazetteer)
    pending = railway.being_issued()
    reads_back = bool(pending and pending.holder == seat and _reads_back(pending, message))
    if transmission.dictation:
        to = pending.holder if pending else None
    else:
        to = CONTROL if reads_back else railway.radio.addressee(seat, message, railway.seats)
    said = e.Said(railway.tick, seat, to, text, transmission.dictation, reads_back, message)
    railway.radio.heard(said)
    railway.emit(said)
    if pending is None:
        return
    if transmission.dictation:
        if pending.stage is Stage.WRITTEN and pending.form == transmission.dictation:
            railway.move_authority(pending, Stage.DICTATED)
    elif reads_back:
        _read_back(railway, pending, text)
    elif seat == CONTROL and to == pending.holder and _confirms(pending, message):
        pending.in_effect_at = message.time or railway.clock
        railway.move_authority(pending, Stage.IN_EFFECT)


def _reads_back(authority: Authority, message: Message) -> bool:
    if authority.stage is Stage.WRITTEN or message.does(Act.COPY_ERROR, Act.SAY_AGAIN, Act.SLOWER):
        return False
    announced = message.does(Act.READ_BACK) and bool(message.orders or message.places)
    return announced or bool(_SOUNDS_LIKE_AN_ORDER.search(message.plain))


def _confirms(authority: Authority, message: Message) -> bool:
    refused = message.does(Act.NEGATIVE, Act.NOT_ISSUED, Act.ASK_READ_BACK)
    return authority.stage is Stage.READ_BACK and message.does(Act.CORRECT) and not refused


def _read_back(railway: Railway, authority: Authority, heard: str) -> None:
    pad = railway.pads[authority.holder]
    copy = next((p for p in pad if p.read_back_as is authority and not p.endorsement), pad[-1])
    if copy is pad[-1]:
        pad.append(Paper(len(pad)))
    copy.read_back_as = authority
    marked = mark(authority.form.wording, heard, railway.layout.gazetteer)
    authority.read_backs.append(marked)
    railway.emit(
        e.ReadBack(
            railway.tick,
            authority.holder,
            authority.sheet,
            authority.form,
            copy.form,
            heard,
            marked,
        )
    )
    railway.move_authority(authority, Stage.READ_BACK)
