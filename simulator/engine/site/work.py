"""Carries out a protection officer's commands, and lets the gang and the trains go on."""

import re
from decimal import Decimal

from simulator.engine import commands as c
from simulator.engine import events as e
from simulator.engine.commands import RefusedError
from simulator.engine.layout import Span
from simulator.engine.mishaps import Mishap, Trouble
from simulator.engine.railway import FOG, Railway
from simulator.engine.site import events as s
from simulator.engine.site.kit import Kit, Order
from simulator.engine.site.state import WORKERS, Sign, Worksite
from simulator.engine.train import Train
from simulator.engine.units import MINUTE, SECOND, Heading
from simulator.phrases.calls import understand
from simulator.phrases.forms import WorkForm

MOST_SIGNS = 24
_MOST_DETONATORS, _MOST_RECORDS = 6, 20
_CHECK_TAKES = 10 * SECOND
_TO_STEP_CLEAR = 3 * SECOND
_POST = re.compile(r"(?:[mk]p)?\s*(\d{1,3}(?:[.,]\d{1,4})?)", re.IGNORECASE | re.ASCII)


def place(railway: Railway, site: Worksite, command: c.PlaceSign) -> None:
    layout, kind = railway.layout, command.kind
    figure = _POST.fullmatch(command.post)
    at = layout.position(Decimal(figure[1].replace(",", "."))) if figure else None
    if at is None or not site.reach.holds(Span.of(at)):
        low, high = map(layout.post_at, site.reach)
        raise RefusedError(f"Give a post on your map, between {low} and {high}.")
    if kind.has_a_figure and not command.figure:
        raise RefusedError("Say how many." if kind is Kit.DETONATORS else "Give the sign's speed.")
    if kind is Kit.DETONATORS and command.figure > _MOST_DETONATORS:
        raise RefusedError(f"You can lay at most {_MOST_DETONATORS} together.")
    sign = Sign(kind, at, Heading.named(command.faces), command.figure * kind.has_a_figure)
    if len(site.signs) < MOST_SIGNS:
        site.signs.append(sign)
    elif spare := next((each for each in site.signs if not each.is_up), None):
        site.signs[site.signs.index(spare)] = sign
    else:
        raise RefusedError("You have nothing left to put out. Take something down first.")
    set_sign(railway, site, sign, is_up=True)


def move(railway: Railway, site: Worksite, command: c.MoveSign) -> None:
    if command.number >= len(site.signs) or site.signs[command.number].is_up == command.up:
        raise RefusedError("There is no such sign to move.")
    set_sign(railway, site, site.signs[command.number], is_up=command.up)


def set_sign(railway: Railway, site: Worksite, sign: Sign, *, is_up: bool) -> None:
    is_under = any(each.span.overlaps(Span.of(sign.at)) for each in railway.trains.values())
    if is_up and is_under and sign.kind in (Kit.STOP, Kit.DETONATORS):
        sign.is_up = False
        raise RefusedError("A train is over that place.")
    # A lookout who is stood down and put straight back has had no relief.
    is_same_watch = sign.since and sign.kind is Kit.LOOKOUT
    sign.is_up, sign.since = is_up, sign.since if is_same_watch else railway.tick
    for feature in sign.features:
        (railway.lineside.add if is_up else railway.lineside.remove)(feature)
    railway.emit(s.SignSet(railway.tick, site.signs.index(sign), sign.kind, sign.at, is_up))


def direct(railway: Railway, site: Worksite, order: Order) -> None:
    gang, now, plan = site.gang, railway.tick, site.plan
    match order:
        case Order.IN if gang.has_finished or gang.is_at_work:
            raise RefusedError("The work is done." if gang.has_finished else "They are at work.")
        case Order.IN:
            gang.on_track, gang.leaving, gang.is_called_out = set(range(WORKERS)), {}, False
            site.check_ends = None
        case Order.OUT if gang.is_at_work:
            gang.is_called_out, gang.has_left_a_tool = True, plan.mishap == "tool-left"
            is_injected = railway.mishaps.pop(Mishap(Trouble.WORKER), None) is not None
            hearing = range(WORKERS - (plan.mishap == "worker-lags" or is_injected))
            gang.leaving = {each: now + _TO_STEP_CLEAR * (each + 1) for each in hearing}
        case Order.FETCH if gang.is_called_out:
            gang.leaving = dict.fromkeys(gang.on_track, now + 2 * _TO_STEP_CLEAR) | gang.leaving
        case Order.TOOLS if gang.is_called_out:
            gang.has_left_a_tool = False
        case Order.FETCH | Order.TOOLS:
            raise RefusedError("The gang is still at work. Call it out first.")
        case Order.CHECK:
            site.check_ends = now + _CHECK_TAKES
        case Order.RELIEVE if not site.up(Kit.LOOKOUT):
            raise RefusedError("No lookout is posted.")
        case Order.RELIEVE:
            for lookout in site.up(Kit.LOOKOUT):
                lookout.since = now
    railway.emit(s.Ordered(now, order))


def write(site: Worksite, command: c.WriteWork) -> None:
    if site.method and site.method != "lookout":
        raise RefusedError("That form is in effect. It is in ink and cannot be altered.")
    site.copy = WorkForm(**command.model_dump(exclude={"do"}), holder=str(site.officer))


def record(railway: Railway, site: Worksite, command: c.Record) -> None:
    train = command.train.lower().removeprefix("train").strip()
    if not train or len(site.record) >= _MOST_RECORDS:
        raise RefusedError("The record is full." if train else "Write the train's number first.")
    site.record.append((railway.clock, train))
    railway.emit(s.Recorded(railway.tick, train))


def go_on(railway: Railway, site: Worksite) -> None:
    gang, now, plan = site.gang, railway.tick, site.plan
    if gang.leaving:
        gang.on_track -= {each for each, clear_at in gang.leaving.items() if clear_at <= now}
        gang.leaving = {each: at for each, at in gang.leaving.items() if at > now}
    gang.worked += gang.is_at_work
    if plan.minutes and gang.worked >= plan.minutes * MINUTE and not gang.has_finished:
        gang.has_finished = True
        _ganger_says(railway, site, f"That is the job done. {_restrictions(railway, site)}")
    if site.check_ends == now:
        site.check_ends = None
        railway.emit(s.TrackChecked(now, not gang.on_track and not gang.has_left_a_tool))
    if plan.fog_after is not None and now == plan.fog_after * SECOND + 1:
        railway.set_fog(FOG)
        railway.emit(s.FogCame(now))
    for train in railway.trains.values():
        if train.speed:
            _watch(railway, site, train)


def _watch(railway: Railway, site: Worksite, train: Train) -> None:
    gang, now, span = site.gang, railway.tick, train.span
    is_inside = span.overlaps(site.limits)
    if is_inside and train.number not in site.inside:
        site.inside.add(train.number)
        railway.emit(s.EnteredLimits(now, train.number))
    elif not is_inside and train.number in site.inside:
        site.inside.remove(train.number)
        site.passed.append(train.number)
        railway.emit(s.ClearedLimits(now, train.number))
    for sign in site.up(Kit.STOP):
        if span.overlaps(Span.of(sign.at)):
            set_sign(railway, site, sign, is_up=False)
    to_go = site.out_from(train.front, train.facing)
    if gang.is_at_work and 0 < to_go <= min(
        site.warning_distance(train.facing), railway.fog or to_go
    ):
        gang.is_called_out = True
        gang.leaving = dict.fromkeys(gang.on_track, now + site.plan.view.seconds * SECOND)
        _ganger_says(railway, site, "There goes the lookout's horn. Train coming, all off!")
    if (gang.on_track or gang.has_left_a_tool) and any(map(span.overlaps, site.worksites)):
        into = "the workers on the track" if gang.on_track else "a jack left on the rail"
        railway.emit(e.Collided(now, train.number, into, abs(train.speed)))
        train.speed, train.power, train.holding = 0, 0, False


def _restrictions(railway: Railway, site: Worksite) -> str:
    line = railway.layout.line
    wanted = [
        f"It needs {e.speed} {line.speed_unit} from {line.post} {e.start} to {line.post} {e.end}."
        for e in site.plan.restrictions
    ]
    return " ".join(wanted) or "It is good for normal speed."


def _ganger_says(railway: Railway, site: Worksite, text: str) -> None:
    railway.emit(
        e.Told(railway.tick, site.ganger, text, understand(text, railway.layout.gazetteer))
    )
