from collections.abc import Iterator
from dataclasses import dataclass

from simulator.engine.itinerary import AuthorityKind
from simulator.engine.layout import Span
from simulator.engine.occupancy import crossings, meetings, succession, table, wording
from simulator.engine.occupancy.claims import Claim, claim_of, sections_under
from simulator.engine.occupancy.situation import Entry, Situation
from simulator.engine.occupancy.table import Duty, Outcome
from simulator.phrases import clauses as c
from simulator.phrases.building import numeral
from simulator.phrases.forms import OrderForm
from simulator.phrases.grammar import NotUnderstoodError
from simulator.phrases.hearing import Fault
from simulator.phrases.style import style_faults
from simulator.phrases.tokens import words_of

_STANDING_RULES = {"TOA": "hrsa/17/6.2", "TWA": "hrsa/17/7.1", "LP": "hrsa/12/3"}


@dataclass(frozen=True)
class Decision:
    kind: AuthorityKind | None
    findings: tuple[Fault, ...]
    duties: tuple[Duty, ...]

    @property
    def permitted(self) -> bool:
        return not self.findings


def check(proposed: Entry, situation: Situation) -> Decision:
    """Whether this may be issued exactly as written."""
    form, layout = proposed.form, situation.layout
    written = form.text if isinstance(form, OrderForm) else f"{form.start}\n{form.end}"
    outcomes: list[Fault | Duty] = [*wording.blanks(form), *style_faults(written, layout.gazetteer)]
    kind = None
    try:
        # Until it is issued, none of it has been run.
        claim = claim_of(proposed, layout, as_reported=False)
    except NotUnderstoodError as error:
        outcomes.append(
            Fault("hrsa/7/7.1.2" if _is_abbreviated(error) else "hrsa/11/3.2", str(error))
        )
    except ValueError as error:
        outcomes.append(Fault("hrsa/12/7", str(error)))
    else:
        kind = claim.kind
        outcomes += _examine(claim, situation)
    return Decision(
        kind,
        tuple(dict.fromkeys(each for each in outcomes if isinstance(each, Fault))),
        tuple(dict.fromkeys(each for each in outcomes if isinstance(each, Duty))),
    )


def _is_abbreviated(error: NotUnderstoodError) -> bool:
    """ML, Sdg and thru look like abbreviations. Of and the are only words out of place."""
    word = error.found
    if not word.isalpha():
        return False
    fuller = (each for option in error.expected if '"' in option for each in words_of(option))
    is_cut_short = len(word) > 2 and any(_is_short_for(word.lower(), each) for each in fuller)
    return (
        is_cut_short or (word.isupper() and len(word) < 5) or not set(word.lower()) & set("aeiouy")
    )


def _is_short_for(short: str, full: str) -> bool:
    letters = iter(full)
    return short[0] == full[0] and len(short) < len(full) - 1 and all(e in letters for e in short)


def _examine(proposed: Claim, situation: Situation) -> Outcome:
    layout = situation.layout
    held: list[Claim] = []
    for entry in situation.in_effect:
        try:
            held.append(claim_of(entry, layout))
        except ValueError as error:
            text = (
                f"{entry.form.name} is in effect but cannot be read, "
                f"so nothing is known to be clear. {error}"
            )
            yield Fault("hrsa/11/3.1", text)
    held = [_unless_queued(claim, held, situation) for claim in held]
    for claim in held:
        if _identity(claim) == _identity(proposed):
            yield Fault("hrsa/11/3.2", f"{claim.entry.form.name} is already in use.")
    if itinerary := proposed.itinerary:
        yield from wording.order_faults(itinerary, situation)
        yield from crossings.instruction_faults(proposed, itinerary, situation)
        yield from succession.faults(proposed, itinerary, held, layout)
        yield from _blocks(proposed, situation)
    else:
        yield from wording.work_faults(proposed, layout)
        if proposed.kind != "TWA":
            yield Duty(
                "hrsa/17/6.4.1" if proposed.kind == "TOA" else "hrsa/4/6",
                "Block these limits on the graph.",
            )
    for claim in held:
        yield from _against(claim, proposed, held, situation)
    yield from _standing_trains(proposed, situation)


def _against(held: Claim, proposed: Claim, every: list[Claim], situation: Situation) -> Outcome:
    is_own = held.train is not None and held.train == proposed.train
    if is_own and succession.refers_to(proposed, held, c.Cancel, c.FulfilFirst):
        return
    if held.entry.suspended and held.kind == "TOA":
        return
    if _is_too_much_for_a_guard(held, proposed) or _is_too_much_for_a_guard(proposed, held):
        text = f"A Guard in Charge may have only one train and its fire patrol: see {held.name}."
        yield Fault("hrsa/12/5.4.1", text)
    outcomes = list(table.apply(held, proposed, situation.layout))
    if any(isinstance(each, Fault) for each in outcomes) and _moves_a_cross(proposed, held, every):
        text = (
            f"Replace {held.name} first: "
            "the journey that is shortened comes before the one that is extended."
        )
        yield Fault("hrsa/12/10.7", text)
    yield from outcomes
    if held.train is not None and proposed.train is not None and not is_own:
        yield from meetings.faults(held, proposed, situation.layout)


def _is_too_much_for_a_guard(order: Claim, other: Claim) -> bool:
    return bool(order.all(c.GuardInCharge)) and other.train != order.train and not other.is_travel


def _moves_a_cross(proposed: Claim, other: Claim, held: list[Claim]) -> bool:
    cancelled = (claim for claim in held if succession.refers_to(proposed, claim, c.Cancel))
    return any(
        meet.train.number == other.train for claim in cancelled for meet in claim.all(c.Meet)
    )


def _unless_queued(claim: Claim, held: list[Claim], situation: Situation) -> Claim:
    """A report made while the train is still on its earlier order frees nothing of this one."""
    if any(succession.refers_to(claim, earlier, c.FulfilFirst) for earlier in held):
        return claim_of(claim.entry, situation.layout, as_reported=False)
    return claim


def _identity(claim: Claim) -> tuple[str, str]:
    return "TO" if claim.train is not None else claim.kind, numeral(claim.entry.form.number)


def _blocks(proposed: Claim, situation: Situation) -> Iterator[Fault]:
    for section in situation.layout.sections:
        is_blocked = any(section.span.overlaps(block) for block in situation.blocked)
        if is_blocked and section in proposed.sections and proposed.kind != "RA":
            yield Fault("hrsa/4/6", f"The {section.name} section is blocked on the graph.")


def _standing_trains(proposed: Claim, situation: Situation) -> Iterator[Fault]:
    layout = situation.layout
    for train in situation.standing:
        if train.train == proposed.train or proposed.kind == "RA":
            continue
        at, rule = train.at, _STANDING_RULES.get(proposed.kind, "hrsa/12/6.2")
        if isinstance(at, c.Spot) and at.track:
            track = layout.places[at.place].track_named(at.track)
            in_the_way = track in proposed.tracks.get(at.place, ())
        else:
            position = Span.of(layout.nominal(at))
            if isinstance(at, c.Spot) and at.yard_limit and not at.end:
                place = layout.places[at.place]
                position = Span.of(place.yard.edge(layout.towards_territory(place)))
            in_the_way = bool(sections_under([position], layout) & proposed.sections)
        if in_the_way:
            yield Fault(rule, f"Train {train.train} is standing at {at}.")
