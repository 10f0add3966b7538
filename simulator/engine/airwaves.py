"""What a finished transmission changes: an authority's stage, or what Train Control knows."""

import re

from simulator.engine import events as e
from simulator.engine.authorities import Authority, Paper, Stage
from simulator.engine.graph import report_in
from simulator.engine.mishaps import Mishap, Trouble
from simulator.engine.radio import Transmission
from simulator.engine.railway import Railway
from simulator.engine.site import hearing as worksite
from simulator.engine.yard.hearing import is_a_shunting_call, take_in
from simulator.phrases.acts import Act
from simulator.phrases.building import numeral
from simulator.phrases.calls import Message, understand
from simulator.phrases.clauses import Cancel
from simulator.phrases.forms import Form, OrderForm
from simulator.phrases.parties import ARTC, CONTROL, Party, Role
from simulator.phrases.readback import mark

_SOUNDS_LIKE_AN_ORDER = re.compile(r"\b(?:proceed|work|remain|set back)\b.*(?:@|[mk]p )")
_CONFIRMED = re.compile(r"(?:order|toa|twa|lp) (\d+) (?:is |was |read back )*correct")
_NOT_A_READ_BACK = (Act.COPY_ERROR, Act.CHALLENGE, Act.SAY_AGAIN, Act.SLOWER, Act.EMERGENCY)


def deliver(railway: Railway, transmission: Transmission) -> None:
    seat, text = transmission.seat, transmission.text
    if transmission.is_only_keyed:
        return
    if transmission.is_doubled or (railway.is_off_the_air(seat) and not transmission.dictation):
        railway.emit(e.Lost(railway.tick, seat, text, transmission.is_doubled))
        return
    deaf = tuple(filter(railway.is_off_the_air, railway.seats))
    if not text:
        railway.emit(e.Voiced(railway.tick, seat, transmission.recording, deaf))
        return
    yard = railway.yard
    wording = yard.channel.listener.by_train_number(text) if yard else text
    message = understand(wording, railway.layout.gazetteer)
    pending = railway.being_issued()
    is_theirs = pending and pending.holder == seat and pending.stage is not Stage.WRITTEN
    reads_back = bool(is_theirs and (transmission.is_a_read_back or _reads_back(message)))
    to: Party | None
    if transmission.dictation:
        to = transmission.to
    elif (territory := railway.territory) and seat != territory.controller:
        named = railway.radio.addressee(seat, message, railway.seats)
        to = named or territory.controller
    elif territory:
        to = railway.radio.addressee(seat, message, railway.seats)
        to = None if to == CONTROL else to
    elif message.called == ARTC and ARTC in railway.seats:
        to = ARTC
    elif reads_back or (message.does(Act.EMERGENCY) and seat != CONTROL):
        to = CONTROL
    elif yard and seat == yard.shunter and is_a_shunting_call(railway, yard, seat, text):
        to = yard.driver
    else:
        to = railway.radio.addressee(seat, message, railway.seats)
    dictation, clip = transmission.dictation, transmission.recording
    if to in deaf and not dictation:
        railway.emit(e.Lost(railway.tick, seat, text, is_doubled=False))
        return
    said = e.Said(railway.tick, seat, to, text, dictation, reads_back, message, clip, deaf)
    railway.radio.heard(said)
    railway.emit(said)
    if yard:
        take_in(railway, yard, said)
    if pending and reads_back:
        _read_back(railway, pending, transmission)
    elif to == CONTROL:
        _inform_control(railway, said)
    elif pending and to == pending.holder and seat == CONTROL:
        if pending.stage is Stage.WRITTEN and pending.form == transmission.dictation:
            railway.move_authority(pending, Stage.DICTATED)
        elif not transmission.dictation and _confirms(pending, message):
            _put_in_effect(railway, pending, message.time or railway.clock)
    if railway.site:
        worksite.take_in(railway, railway.site, said)


def copy_to_read_back(railway: Railway, seat: Party) -> Form | None:
    """What this seat has written of the authority that it is being given, once it is dictated."""
    pending, site = railway.being_issued(), railway.site
    if not pending or pending.holder != seat or pending.stage is Stage.WRITTEN:
        return None
    if isinstance(pending.form, OrderForm):
        copy = _paper_for(railway, pending).form
        return copy if copy.text else None
    return site.copy if site and seat == site.officer and site.copy.start else None


def _paper_for(railway: Railway, authority: Authority) -> Paper:
    pad = railway.pads[authority.holder]
    return next((p for p in pad if p.read_back_as is authority and not p.endorsement), pad[-1])


def _reads_back(message: Message) -> bool:
    if message.does(*_NOT_A_READ_BACK):
        return False
    announced = message.does(Act.READ_BACK) and bool(
        message.orders or message.places or message.post
    )
    return announced or bool(_SOUNDS_LIKE_AN_ORDER.search(message.plain))


def _confirms(authority: Authority, message: Message) -> bool:
    """Any doubt in the message, or another order's number, and it confirms nothing."""
    doubts = (Act.NEGATIVE, Act.NOT_ISSUED, Act.ASK_READ_BACK, Act.SAY_AGAIN, Act.CHALLENGE)
    if message.does(*doubts) or message.plain.startswith("no "):
        return False
    named = _CONFIRMED.search(message.plain)
    is_this_one = named is None or numeral(named[1]) == numeral(authority.form.number)
    return authority.stage is Stage.READ_BACK and message.does(Act.CORRECT) and is_this_one


def _put_in_effect(railway: Railway, authority: Authority, time: str) -> None:
    """An order that cancels another does so at the moment that it takes effect (HRSA 11/9)."""
    itinerary = railway.itinerary(authority.form)
    cancelled = {each.number for each in itinerary.order.all(Cancel)} if itinerary else set()
    for earlier in railway.in_effect(authority.holder):
        earlier.replaced = numeral(earlier.form.number) in cancelled
    authority.in_effect_at = time
    railway.move_authority(authority, Stage.IN_EFFECT)


def _read_back(railway: Railway, authority: Authority, transmission: Transmission) -> None:
    seat, issued, heard = authority.holder, authority.form, transmission.text
    marked = mark(issued.wording, heard, railway.layout.gazetteer)
    authority.read_backs.append(marked)
    authority.last_heard = heard
    railway.mishaps.pop(Mishap(Trouble.READ_BACK, seat.name), None)
    copy: Form | None = None
    if isinstance(issued, OrderForm):
        pad, paper = railway.pads[seat], _paper_for(railway, authority)
        if paper is pad[-1]:
            pad.append(Paper(len(pad)))
        paper.read_back_as, copy = authority, paper.form
    elif (site := railway.site) and seat == site.officer:
        copy = site.copy
    if copy is not None:
        sheet, recording = authority.sheet, transmission.recording
        railway.emit(e.ReadBack(railway.tick, seat, sheet, issued, copy, heard, marked, recording))
    railway.move_authority(authority, Stage.READ_BACK)


def _inform_control(railway: Railway, said: e.Said) -> None:
    if said.message.does(Act.REQUEST):
        railway.requests.add(said.seat)
    if said.seat.role is Role.DRIVER:
        train = railway.trains[said.seat.name]
        if report := report_in(said.message, said.tick, train.number, train.facing, railway.layout):
            railway.graph.reports.append(report)
            railway.emit(e.Reported(said.tick, train.number, report))
