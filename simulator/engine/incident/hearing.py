"""What a person's messages add up to, and what their listeners say in return."""

from curriculum.schema.incident import LOG, Call
from simulator.engine.events import Reported, Said, Told
from simulator.engine.graph import Report
from simulator.engine.incident.events import CallMade
from simulator.engine.incident.state import Coming, Incident
from simulator.engine.incident.unfolding import note
from simulator.engine.layout import Span
from simulator.engine.railway import Railway
from simulator.engine.units import METRE, SECOND
from simulator.phrases.acts import Act
from simulator.phrases.calls import Message
from simulator.phrases.incident import HERE, covers, query_about
from simulator.phrases.parties import CONTROL, Role

# Our assumptions: how exact an exact location is, and how long a silence is no answer.
NEAR_ENOUGH = 250 * METRE
NO_ANSWER = 15 * SECOND
_PLEASANTRIES = {Act.CALL, Act.ANSWER, Act.ACKNOWLEDGE, Act.AGREE}
_SHORT = 6  # words


def take_in(railway: Railway, incident: Incident, said: Said | Told) -> None:
    if said.seat != railway.person or (isinstance(said, Said) and said.is_read_back):
        return
    to = said.to.key if isinstance(said, Said) and said.to else LOG * isinstance(said, Told)
    message = said.message
    if isinstance(said, Said):
        _take_note(railway, incident, said)
    waiting = [e for e in incident.plan.calls if e.to == to and not incident.holds(e.name)]
    due = [each for each in waiting if incident.holds(*each.after)]
    answer = ""
    for call in [*due, *(each for each in waiting if each.too_soon and each not in due)]:
        heard = {each for each in call.must if _is_covered(railway, incident, message, each)}
        if call in due:
            heard = incident.covered[call.name] = heard | incident.covered[call.name]
        if missing := [each for each in call.must if each not in heard]:
            if call in due and not answer and _is_on_the_matter(railway, message, bool(heard)):
                answer = f"Received. {query_about(missing[0])}, over."
            continue
        _make(railway, incident, call, was_due=call in due)
        answer = call.answer
        # One message may make several calls, but a repeated call has to be said twice.
        if any(set(each.must) == set(call.must) for each in waiting if each is not call):
            break
    if answer and isinstance(said, Said) and said.to:
        incident.answers[said.to] = said, answer


def _take_note(railway: Railway, incident: Incident, said: Said) -> None:
    message, train = said.message, incident.train
    if message.does(Act.EMERGENCY) and incident.plan.approaching and not incident.plan.artc_on:
        note(railway, incident, "flagged", "They have heard you, and are stopping.")
    is_a_keepers = said.seat.role is Role.KEEPER and said.to != CONTROL
    if is_a_keepers and said.to and covers(message, "safe", railway.layout.gazetteer):
        note(railway, incident, f"waved-on-{said.to.name}")
    is_new = railway.graph.last_report(train.number).tick < said.tick
    is_a_stand = said.to == CONTROL and said.seat.name == train.number and not train.speed
    if is_a_stand and is_new and message.post and _is_here(railway, incident, message):
        # "We have failed at MP 240" has no verb of movement, but it places the train.
        report = Report(said.tick, train.number, message.post)
        railway.graph.reports.append(report)
        railway.emit(Reported(said.tick, train.number, report))


def _make(railway: Railway, incident: Incident, call: Call, *, was_due: bool) -> None:
    railway.emit(CallMade(railway.tick, call.name, was_due))
    note(railway, incident, call.name)
    if call.to in incident.plan.silent:
        incident.facts.pop("unanswered", None)
        incident.coming.append(Coming(railway.tick + NO_ANSWER, "unanswered", ""))


def _is_covered(railway: Railway, incident: Incident, message: Message, wanted: str) -> bool:
    if wanted == HERE:
        return _is_here(railway, incident, message)
    return covers(message, wanted, railway.layout.gazetteer)


def _is_here(railway: Railway, incident: Incident, message: Message) -> bool:
    layout, post, span = railway.layout, message.post, incident.train.span
    if post is None or post.unit != layout.line.post:
        return False
    return Span(span.low - NEAR_ENOUGH, span.high + NEAR_ENOUGH).holds(
        Span.of(layout.nominal(post))
    )


def _is_on_the_matter(railway: Railway, message: Message, has_begun: bool) -> bool:
    """A greeting, a sign-off or talk of an order is left to the listener's usual habits."""
    is_brief = len(message.plain.split()) < _SHORT and message.acts <= _PLEASANTRIES
    is_paperwork = message.does(Act.READY, Act.CANCELLED, Act.FULFILLED, Act.SAY_AGAIN)
    if railway.being_issued() or is_paperwork:
        return False
    return message.does(Act.EMERGENCY) or not is_brief or (has_begun and not message.acts)
