"""A Train Controller's desk, put in the terms that the occupancy check takes."""

from simulator.engine.authorities import Authority
from simulator.engine.itinerary import read_point
from simulator.engine.layout import Span
from simulator.engine.occupancy.check import check
from simulator.engine.occupancy.claims import claim_of
from simulator.engine.occupancy.situation import Entry, Situation, Standing
from simulator.engine.occupancy.succession import is_near
from simulator.engine.railway import Railway
from simulator.phrases import clauses as c
from simulator.phrases.forms import Form, OrderForm, WorkForm, same_unit
from simulator.phrases.hearing import Fault
from simulator.phrases.parties import driver_of


def faults_in(form: Form, railway: Railway, ignoring: Authority | None = None) -> list[Fault]:
    """Everything wrong with issuing this now, going by what has been reported."""
    held = [each for each in railway.in_effect() if each is not ignoring]
    if ignoring:
        # It has just taken effect, so what it replaces stood until this moment.
        held += [
            e
            for e in railway.book
            if e.replaced and e.holder == ignoring.holder and not e.endorsement
        ]
    holders = {each.holder for each in held}
    situation = Situation(
        railway.layout,
        tuple(_entry(each.form, railway) for each in held),
        frozenset(railway.scenario.attended),
        tuple(
            Standing(n, railway.graph.last_report(n).at)
            for n in railway.trains
            if driver_of(n) not in holders
        ),
    )
    faults = list(check(_entry(form, railway), situation).findings)
    if isinstance(form, OrderForm):
        return faults + _order_faults(form, railway)
    return faults + _work_faults(form, railway)


def limits_of(form: Form, railway: Railway) -> Span:
    return claim_of(Entry(form), railway.layout).limits


def _entry(form: Form, railway: Railway) -> Entry:
    if isinstance(form, WorkForm) or form.train not in railway.trains:
        return Entry(form)
    train, report = railway.trains[form.train], railway.graph.last_report(form.train)
    return Entry(form, report.at, moving=train.speed != 0, heading=train.facing)


def _order_faults(form: OrderForm, railway: Railway) -> list[Fault]:
    layout, itinerary, faults = railway.layout, railway.itinerary(form), []
    train = railway.trains.get(form.train)
    if itinerary is None or train is None:
        return []
    units = {number: each.unit.id for number, each in railway.trains.items()}
    if form.unit and not same_unit(form.unit, train.unit.id):
        faults.append(
            Fault("hrsa/12/6.5", f"Train {form.train} is led by {train.unit.id}, not {form.unit}.")
        )
    at, reported = read_point(form.at, layout), railway.graph.last_report(form.train).at
    if at is None or not is_near(reported, at, layout):
        faults.append(
            Fault(
                "hrsa/12/6.5", f"The form must give the place of issue: the train is at {reported}."
            )
        )
    for named in (meet.train for meet in itinerary.meets):
        if named.number not in units or named.unit not in (None, units[named.number]):
            faults.append(
                Fault("hrsa/12/10.1", f"No Train {named.number} led by {named.unit} is running.")
            )
    for obstruction in railway.scenario.obstructions:
        if any(
            leg.span.overlaps(Span.of(layout.position(obstruction.at))) for leg in itinerary.legs
        ):
            faults.append(
                Fault("hrsa/12/6.2", f"The track is not clear: there is {obstruction.what} on it.")
            )
    for tsr in railway.scenario.restrictions:
        span = Span.of(layout.position(tsr.start), layout.position(tsr.end))
        advised = any(
            each.start
            and each.end
            and each.speed == tsr.speed
            and Span.of(layout.nominal(each.start), layout.nominal(each.end)).holds(span)
            for each in itinerary.order.all(c.SpeedRestriction)
        )
        if not advised and any(leg.span.overlaps(span) for leg in itinerary.legs):
            line = layout.line
            text = (
                f"The order must give the TSR of {tsr.speed} {line.speed_unit} "
                f"between {line.post} {tsr.start} and {line.post} {tsr.end}."
            )
            faults.append(Fault("hrsa/12/6.5", text))
    return faults + _guard_in_charge(bool(itinerary.order.first(c.GuardInCharge)), railway)


def _work_faults(form: WorkForm, railway: Railway) -> list[Fault]:
    faults = _guard_in_charge(form.guard_in_charge, railway)
    if not form.clear_by:
        faults.append(
            Fault("hrsa/12/6.6", "The form must give the time by which the track is to be clear.")
        )
    if railway.scenario.guard_in_charge and form.purpose != "travel":
        faults.append(
            Fault("hrsa/12/5.4.1", "No work on the track is allowed under Guard in Charge Working.")
        )
    for order in railway.in_effect() if form.purpose == "travel" else ():
        itinerary = railway.itinerary(order.form)
        if not itinerary or not limits_of(order.form, railway).overlaps(limits_of(form, railway)):
            continue
        if form.train_ahead != order.holder.name:
            faults.append(
                Fault("hrsa/12/6.6", f"The form must say that Train {order.holder.name} is ahead.")
            )
        if not itinerary.order.first(c.FollowingAdvice):
            faults.append(
                Fault(
                    "hrsa/12/6.5",
                    f"{order.form.name} does not tell its crew that a track vehicle is following.",
                )
            )
    return faults


def _guard_in_charge(is_stated: bool, railway: Railway) -> list[Fault]:
    if is_stated == railway.scenario.guard_in_charge:
        return []
    if is_stated:
        return [Fault("hrsa/12/5.4.2", "Guard in Charge Working is not in effect today.")]
    return [Fault("hrsa/12/5.4.2", 'It must begin "Guard in Charge Working is in effect".')]
