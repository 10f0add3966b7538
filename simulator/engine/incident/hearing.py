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
from simulator.phrases.clauses import Post
from simulator.phrases.incident import HERE, covers, is_about_protection, is_yes_to, query_about
from simulator.phrases.parties import CONTROL, Party, Role, driver_of

# Our assumptions: how exact an exact location is, and how long a silence is no answer.
NEAR_ENOUGH = 250 * METRE
NO_ANSWER = 15 * SECOND
_PLEASANTRIES = {Act.CALL, Act.ANSWER, Act.ACKNOWLEDGE, Act.AGREE}
_SHORT = 6  # words


def take_in(railway: Railway, incident: Incident, said: Said | Told) -> None:
    if said.seat != railway.person or (isinstance(said, Said) and said.is_read_back):
        return
    if isinstance(said, Told):
        _hear(railway, incident, LOG, said.message)
        return
    _take_note(railway, incident, said)
    for listener in _listeners(railway, said):
        answer = _hear(railway, incident, listener.key, said.message)
        if answer and listener == said.to:
            incident.answers[listener] = said, answer


def _listeners(railway: Railway, said: Said) -> list[Party]:
    """Every crew heeds an emergency call from Train Control that names none of them."""
    names = {said.message.called, said.message.caller} - {None, Party(said.seat.role)}
    if said.seat.is_in_control and said.message.does(Act.EMERGENCY) and not names:
        return [driver_of(number) for number in railway.trains]
    return [said.to] if said.to else []


def _hear(railway: Railway, incident: Incident, to: str, message: Message) -> str:
    """Gives the listener's answer, if the message earns one."""
    waiting = [e for e in incident.plan.calls if e.to == to and not incident.holds(e.name)]
    due = [each for each in waiting if incident.holds(*each.needs)]
    asked, answer = incident.asked.pop(to, ""), ""
    agreed = {asked} if is_yes_to(message, asked) else set()
    for call in [*due, *(each for each in waiting if each.too_soon and each not in due)]:
        if incident.holds(call.name):
            continue
        heard = {each for each in call.must if _is_covered(railway, incident, message, each)}
        if call in due:
            heard = incident.covered[call.name] = heard | agreed | incident.covered[call.name]
        if missing := [each for each in call.must if each not in heard]:
            is_wanted = call in due and not call.stands_for and not answer
            if is_wanted and _is_on_the_matter(railway, message, bool(heard)):
                answer, incident.asked[to] = (
                    f"Received. {query_about(missing[0])}, over.",
                    missing[0],
                )
            continue
        _make(railway, incident, call, was_due=call in due)
        answer = call.answer
        incident.asked.pop(to, None)
        # One message may make several calls, but a repeated call has to be said twice.
        if any(set(each.must) == set(call.must) for each in waiting if each is not call):
            break
    is_news = any(each.vouches for each in waiting) and is_about_protection(message)
    return answer or "Received. Tell me when it is all in place, out." * is_news


def _take_note(railway: Railway, incident: Incident, said: Said) -> None:
    message, train = said.message, incident.train
    if message.does(Act.EMERGENCY) and incident.plan.approaching and not incident.plan.artc_on:
        note(railway, incident, "flagged", "They have heard you, and are stopping.")
    is_a_keepers = said.seat.role is Role.KEEPER and said.to != CONTROL
    if is_a_keepers and said.to and covers(message, "safe", railway.layout.gazetteer):
        note(railway, incident, f"waved-on-{said.to.name}")
        incident.answers[said.to] = said, "Received. The crossing is safe, out."
    is_new = railway.graph.last_report(train.number).tick < said.tick
    is_a_stand = said.to == CONTROL and said.seat.name == train.number and not train.speed
    if is_a_stand and is_new and (post := _post_here(railway, incident, message)):
        # "We have failed at MP 240" has no verb of movement, but it places the train.
        report = Report(said.tick, train.number, post)
        railway.graph.reports.append(report)
        railway.emit(Reported(said.tick, train.number, report))


def _make(railway: Railway, incident: Incident, call: Call, *, was_due: bool) -> None:
    railway.emit(CallMade(railway.tick, call.name, was_due))
    for name in (call.name, *call.stands_for):
        note(railway, incident, name)
    if call.to in incident.plan.silent:
        incident.facts.pop("unanswered", None)
        incident.coming.append(Coming(railway.tick + NO_ANSWER, "unanswered", ""))


def _is_covered(railway: Railway, incident: Incident, message: Message, wanted: str) -> bool:
    if wanted == HERE:
        return _post_here(railway, incident, message) is not None
    return covers(message, wanted, railway.layout.gazetteer)


def _post_here(railway: Railway, incident: Incident, message: Message) -> Post | None:
    layout, span = railway.layout, incident.train.span
    near = Span(span.low - NEAR_ENOUGH, span.high + NEAR_ENOUGH)
    ours = (each for each in message.posts if each.unit == layout.line.post)
    return next((each for each in ours if near.holds(Span.of(layout.nominal(each)))), None)


def _is_on_the_matter(railway: Railway, message: Message, has_begun: bool) -> bool:
    """A greeting, a sign-off or talk of an order is left to the listener's usual habits."""
    is_brief = len(message.plain.split()) < _SHORT and message.acts <= _PLEASANTRIES
    is_paperwork = message.does(Act.READY, Act.CANCELLED, Act.FULFILLED, Act.SAY_AGAIN)
    if railway.being_issued() or is_paperwork:
        return False
    return message.does(Act.EMERGENCY) or not is_brief or (has_begun and not message.acts)
