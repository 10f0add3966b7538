from simulator.engine import commands as c
from simulator.engine import events as e
from simulator.engine.actions.speech import transmit
from simulator.engine.authorities import MOST_SHEETS, Authority, Stage
from simulator.engine.commands import RefusedError
from simulator.engine.graph import Plotted
from simulator.engine.itinerary import read_point
from simulator.engine.layout import Span
from simulator.engine.radio import SLOW_WRITING_PACE, WRITING_PACE, Transmission
from simulator.engine.railway import Railway
from simulator.phrases.acts import Act
from simulator.phrases.calls import understand
from simulator.phrases.clauses import Point
from simulator.phrases.forms import Form, OrderForm, WorkForm
from simulator.phrases.grammar import NotUnderstoodError, parse_order
from simulator.phrases.parties import Party, Role, driver_of
from simulator.phrases.terms import terms_of

MOST_PLOTS = 300


def dictate_order(railway: Railway, command: c.Dictate) -> None:
    form = command.form
    if form.train not in railway.trains:
        known = ", ".join(railway.trains)
        raise RefusedError(
            f"Nobody would copy an order for Train '{form.train}'. Today's trains: {known}."
        )
    try:
        parse_order(form.text, railway.layout.gazetteer)
    except NotUnderstoodError as error:
        raise RefusedError(str(error)) from None
    itinerary = railway.itinerary(form)
    for section in sorted(railway.graph.blocked):
        if itinerary and any(leg.span.overlaps(section.span) for leg in itinerary.legs):
            raise RefusedError(f"The {section.name} section is blocked on your graph.")
    _begin_issue(railway, form, driver_of(form.train))
    railway.draft = OrderForm()


def dictate_work(railway: Railway, command: c.DictateWork) -> None:
    holders = (e for e in railway.seats if e.role in (Role.PROTECTION_OFFICER, Role.FIRE_PATROL))
    holder = next((each for each in holders if each.key == command.holder), None)
    if holder is None:
        raise RefusedError("Choose who the authority is for.")
    for text in (command.start, command.end):
        _point(railway, text)
    _begin_issue(
        railway,
        WorkForm(**command.model_dump(exclude={"do", "holder"}), holder=str(holder)),
        holder,
    )


def dictate_again(railway: Railway) -> None:
    if (pending := railway.being_issued()) is None:
        raise RefusedError("No authority is being issued.")
    _dictate(railway, pending.form, pending.holder)


def underline(railway: Railway, command: c.Underline) -> None:
    pending = railway.being_issued()
    speaking = railway.radio.on_air
    if pending is None or not (
        pending.read_backs or (speaking and speaking.seat == pending.holder)
    ):
        raise RefusedError("Underline each word only as you hear it read back.")
    if command.word >= len(terms_of(pending.form.wording, railway.layout.gazetteer)):
        raise RefusedError("Every word is underlined.")
    (pending.underlined.add if command.on else pending.underlined.discard)(command.word)


def endorse(railway: Railway, command: c.Endorse) -> None:
    if command.sheet >= len(railway.book):
        raise RefusedError("The order book has no such sheet.")
    authority = railway.book[command.sheet]
    railway.move_authority(authority, Stage[command.word.name])
    if authority.stage is Stage.NOT_ISSUED and isinstance(authority.form, OrderForm):
        railway.draft = authority.form  # to save writing it out again


def plot(railway: Railway, command: c.Plot) -> None:
    if command.who not in (seat.key for seat in railway.seats):
        raise RefusedError("Choose whose line this is.")
    if len(railway.graph.plotted) >= MOST_PLOTS:
        raise RefusedError("The graph is full.")
    start = _point(railway, command.start)
    end = _point(railway, command.end) if command.trace == "authorised" else start
    line = Plotted(railway.tick, command.who, command.trace, start, end)
    railway.graph.plotted.append(line)
    railway.emit(e.GraphChanged(railway.tick, f"{line.who} {line.trace} {start} to {end}"))


def rub_out(railway: Railway) -> None:
    if not railway.graph.plotted:
        raise RefusedError("You have plotted nothing yet.")
    railway.graph.plotted.pop()
    railway.emit(e.GraphChanged(railway.tick, "rubbed out"))


def block(railway: Railway, command: c.Block) -> None:
    section = next((each for each in railway.layout.sections if each.name == command.section), None)
    if section is None:
        raise RefusedError("There is no such section.")
    (railway.graph.blocked.add if command.on else railway.graph.blocked.discard)(section)
    railway.emit(e.BlockChanged(railway.tick, section.name, command.on))


def hand_over(railway: Railway, command: c.HandOver) -> None:
    if not command.text:
        raise RefusedError("Write what you will tell your relief first.")
    message = understand(command.text, railway.layout.gazetteer)
    railway.emit(e.HandedOver(railway.tick, command.text, message))


def _begin_issue(railway: Railway, form: Form, holder: Party) -> None:
    if pending := railway.being_issued():
        raise RefusedError(
            f"{pending.form.name} is still being issued. "
            "Confirm its read-back or mark it NOT ISSUED first."
        )
    if len(railway.book) >= MOST_SHEETS:
        raise RefusedError("The order book is full.")
    _dictate(railway, form, holder)
    railway.book.append(
        Authority(len(railway.book), form, holder, railway.clock, written_at=railway.tick)
    )
    railway.emit(e.AuthorityMoved(railway.tick, len(railway.book) - 1, Stage.WRITTEN))


def _dictate(railway: Railway, form: Form, holder: Party) -> None:
    last = railway.radio.last
    pace = SLOW_WRITING_PACE if last and last.message.does(Act.SLOWER) else WRITING_PACE
    transmit(railway, Transmission.dictating(form, holder, railway.layout.gazetteer, pace))


def _point(railway: Railway, text: str) -> Point:
    layout = railway.layout
    point = read_point(text, layout)
    if point is None or not layout.extent.holds(Span.of(layout.nominal(point))):
        example = layout.post_at(sum(layout.extent) // 2)
        raise RefusedError(
            f"'{text}' is not on this line. Give a location, or a post such as {example}."
        )
    return point
