"""What every seat has: the clock, the radio and, outside an assessment, a coach."""

from collections.abc import Iterator

from simulator.engine.airwaves import copy_to_read_back
from simulator.engine.commands import Command, DictateWork, Draft, HandOver, Say, Tell
from simulator.engine.events import Event, OrderHandedUp, Reached, TrainEvent, Whistled
from simulator.engine.lineside import Thing
from simulator.engine.railway import Railway
from simulator.live.host import Seat
from simulator.live.site import nearest_train
from simulator.live.transcript import heard
from simulator.live.visit import Viewpoint
from simulator.marking.findings import Finding, Severity
from simulator.records.models import Mode
from simulator.web.presenters.fragment import Fragment, reading

_LONGEST_EXAMPLE = 150


def frame(seat: Seat) -> Fragment:
    return reading("frame", epoch=seat.epoch, frame=seat.frame, pace=seat.run.pace.value)


def fragments(seat: Seat, view: Viewpoint | None = None) -> Iterator[Fragment]:
    run = view or seat.run.seen_by(seat.visit)
    railway = run.attempt.railway
    yield frame(seat)
    yield Fragment("clock", "clock", {"clock": railway.clock})
    state = {
        "paused": run.paused,
        "fresh": run.paused and not railway.tick,
        "waits": seat.run.waits_for_an_instructor,
    }
    yield Fragment("status", "status", lambda: state | {"task": railway.part.task}, key=state)
    watchers = [e.visit.name for e in seat.company if e.visit.instructs and e is not seat]
    yield Fragment("company", "company", {"watchers": watchers})
    yield Fragment("caption", "caption", _caption(run))
    yield Fragment("aloud", "aloud", {"wanted": bool(copy_to_read_back(railway, railway.person))})
    if run.mode is not Mode.ASSESS:
        yield Fragment("coach", "coach", _coaching(run))
    if run.mode is Mode.PRACTISE:
        findings = run.attempt.findings
        latest = {"finding": _to_correct(findings), "count": len(findings)}
        yield Fragment("correction", "correction", latest)


def happenings(run: Viewpoint, since: int) -> Iterator[Fragment]:
    railway = run.attempt.railway
    for number, event in enumerate(run.attempt.events[since:], since):
        if utterance := heard(event, railway):
            # An assessment tests writing an order down as it is spoken (HRSA 11/4).
            withheld = utterance.dictated and not utterance.mine and run.mode is Mode.ASSESS
            context = {"said": utterance, "text": "" if withheld else utterance.text}
            context |= {"hosted_id": run.id, "is_fresh": since > 0}
            yield Fragment(f"said-{number}", "said", context, key=True, parent="transcript")
        elif not run.paused and (noise := _noise(event, railway)):
            yield Fragment("sound", "sound", {"noise": noise, "number": number})


def _noise(event: Event, railway: Railway) -> str | None:
    """What the person's own train, or the one that they are watching, has just sounded."""
    if (site := railway.site) and railway.person == site.officer:
        train = nearest_train(railway, site)
        is_heard = isinstance(event, Whistled) and train and train.number == event.train
        return (
            ("long" if event.long else "short")
            if isinstance(event, Whistled) and is_heard
            else None
        )
    if (
        not isinstance(event, TrainEvent)
        or railway.walkway
        or railway.person.is_in_control
        or event.train != railway.subject.number
    ):
        return None
    match event:
        case Whistled(long=long):
            return "long" if long else "short"
        case Reached(feature=feature) if feature.kind is Thing.DETONATOR:
            return "bang"
        case OrderHandedUp():
            return "hoop"
    return None


def _to_correct(findings: list[Finding]) -> Finding | None:
    """Of those made at the latest moment, the first of the gravest: the rest follow from it."""
    latest = (each for each in findings if each.tick == findings[-1].tick)
    return min(latest, key=lambda each: list(Severity).index(each.severity), default=None)


def _caption(run: Viewpoint) -> dict[str, object]:
    railway = run.attempt.railway
    speaking = railway.radio.on_air
    if speaking is None or run.paused:
        return {}
    mine = speaking.seat == railway.person
    is_unheard = any(map(railway.is_off_the_air, (speaking.seat, railway.person)))
    if is_unheard and not (mine or speaking.dictation):
        return {}
    if speaking.is_doubled and not mine:
        return {"speaker": "Two people", "text": "…", "is_silent": True}
    is_by_voice = speaking.is_only_keyed or speaking.recording is not None
    return {
        "speaker": "You" if mine else str(speaking.seat),
        "text": "…" if mine or is_by_voice else speaking.parts[speaking.part].text,
        "is_silent": mine or is_by_voice,
        "dictating": speaking.to == railway.person,
    }


def _coaching(run: Viewpoint) -> dict[str, object]:
    railway = run.attempt.railway
    intent = next(run.attempt.shadow.intents(), None)
    speaking, train = railway.radio.on_air, railway.trains.get(railway.person.name)
    is_busy = (
        railway.being_issued()
        or railway.radio.emergency
        or (train and train.speed)
        or railway.shunt
        or railway.yard
        or railway.site
        or railway.walkway
        or railway.territory
        or (railway.incident and intent and intent.command)
    )
    if speaking and not (intent and is_busy):
        return {"why": "Listen. Only one person speaks at a time.", "rule": "hrsa/7/3.1"}
    if intent is None:
        return {"why": "Nothing needs doing just now." + " You can skip ahead." * (not run.paused)}
    words = _example(intent.command) if run.mode is Mode.PRACTISE else ""
    longest = _LONGEST_EXAMPLE * (
        2 if railway.yard or railway.site else 1
    )  # a briefing must be seen whole
    # Radio manners are HRSA's, and the other rulebooks that we have say nothing of them.
    is_foreign = railway.territory and not intent.rule.startswith(f"{run.lesson.rulebook}/")
    rule = "" if is_foreign else intent.rule
    return {"why": intent.why, "rule": rule, "words": words, "longest": longest}


def _example(command: Command | None) -> str:
    match command:
        case Say(text=text) | Tell(text=text) | Draft(text=text) | HandOver(text=text):
            return text.replace("\n", ". ")
        case DictateWork(kind=kind, purpose=purpose, start=start, end=end, clear_by=time):
            return f"{kind} to {purpose} from {start} to {end}, clear by {time}"
    return ""
