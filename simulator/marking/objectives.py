"""Whether the job has been done. Standing still breaks no rule, but it never passes."""

from decimal import Decimal

from curriculum.schema.scenario import Objective
from simulator.engine.authorities import Stage
from simulator.engine.railway import Railway
from simulator.engine.site.state import Worksite
from simulator.engine.yard.state import Yard
from simulator.marking.monitors.crosses import EntryMonitor
from simulator.marking.monitors.fixed_signals import FixedSignalMonitor
from simulator.marking.monitors.graph import HandoverMonitor, PlotMonitor
from simulator.marking.monitors.hazards import HazardMonitor
from simulator.marking.monitors.incident.protection import ProtectionMonitor
from simulator.marking.monitors.issuing import ClosingMonitor
from simulator.marking.monitors.levers import LeverMonitor
from simulator.marking.monitors.radio import RadioMonitor
from simulator.marking.monitors.reports import FulfilmentMonitor, ReportMonitor
from simulator.marking.monitors.shunting import ObedienceMonitor
from simulator.marking.monitors.signallers import DepartureMonitor
from simulator.marking.monitors.site.admitting import AdmissionMonitor
from simulator.marking.monitors.site.driving import PatrolMonitor
from simulator.marking.monitors.site.finishing import HandBackMonitor
from simulator.marking.monitors.site.starting import DangerZoneMonitor, MethodMonitor
from simulator.marking.monitors.site.walking import WalkingMonitor
from simulator.marking.monitors.yard.calls import UnderstandingMonitor
from simulator.marking.monitors.yard.finishing import FinishingMonitor, is_left, is_made_up
from simulator.marking.monitors.yard.obedience import RadioObedienceMonitor
from simulator.marking.panel import Panel
from simulator.marking.progress import obstruction_ahead, stands_at_limit
from simulator.phrases.acts import Act
from simulator.phrases.parties import Party

# These can come undone again, so they count only while they hold.
NEVER_SETTLED = frozenset(
    {
        "plot",
        "see-to",
        "protect",
        "close-orders",
        "restore-signals",
        "make-up",
        "leave",
        "restore",
        "report-finished",
        "report-points",
    }
)


def is_met(objective: Objective, railway: Railway, panel: Panel) -> bool:
    if railway.yard:
        return _is_met_in_the_yard(objective, railway.yard, railway.tick, panel)
    if objective.do == "see-to":
        return bool(railway.incident and railway.incident.holds(objective.fact or ""))
    if objective.do == "protect":
        return panel[ProtectionMonitor].is_complete
    seat = Party.parse(objective.seat) if objective.seat else railway.person
    if railway.site and railway.person == railway.site.officer:
        return _is_met_at_the_worksite(objective.do, seat.name, railway.site, panel)
    if railway.walkway:
        has_reported = panel[WalkingMonitor].has_reported
        return railway.walkway.is_across if objective.do == "get-across" else has_reported
    if objective.do == "finish-patrol":
        return panel[PatrolMonitor].has_reported
    orders = [each for each in railway.book if each.holder == seat and each.in_effect_at]
    order = orders[-1] if orders else None
    plan = railway.itinerary(order.form) if order else None
    last = plan.legs[-1] if plan and plan.legs else None
    match objective.do:
        case "take-order":
            return bool(railway.issued_to(seat))
        case "note-the-time":
            return any(paper.took_effect and len(paper.time) > 2 for paper in railway.pads[seat])
        case "reach":
            yard = railway.layout.yard_holding(railway.trains[seat.name].span)
            return bool(yard and yard.name == objective.place)
        case "reach-limit":
            return bool(last and stands_at_limit(railway.trains[seat.name], last, railway.layout))
        case "report-at-limit":
            return bool(order and order.sheet in panel[ReportMonitor].at_limit)
        case "report-through":
            return objective.place in panel[ReportMonitor].through
        case "report-incomplete":
            return panel[ReportMonitor].said_incomplete
        case "fulfil-order":
            is_endorsed = order and order.sheet in panel[FulfilmentMonitor].rightly_endorsed
            return bool(order and is_endorsed and order.stage is Stage.FULFILLED)
        case "mark-fulfilled":
            return any(each.stage is Stage.FULFILLED for each in orders)
        case "depart":
            return objective.place in panel[ReportMonitor].cleared
        case "query-the-cross":
            return seat.name in panel[EntryMonitor].queried
        case "reply":
            return railway.script.scenes[(objective.step or 1) - 1].answered
        case "authorise":
            goes_there = objective.place is None or bool(last and last.place == objective.place)
            return bool(railway.issued_to(seat)) and goes_there
        case "answer-request":
            return seat in panel[RadioMonitor].refused or bool(railway.issued_to(seat))
        case "plot":
            plots = panel[PlotMonitor]
            return (
                bool(railway.graph.plotted) and not plots.unplotted and not plots.unplotted_reports
            )
        case "close-orders":
            done = (e for e in railway.book if e.replaced or e in panel[ClosingMonitor].advised)
            told = panel[ClosingMonitor].told_to_cancel
            return all(e.endorsement and (e.holder.key in told or not e.replaced) for e in done)
        case "see-through":
            return railway.site is not None and seat.name in railway.site.passed
        case "hand-over":
            return panel[HandoverMonitor].is_done
    return _is_met_on_the_line(objective, railway, panel)


def _is_met_at_the_worksite(goal: str, train: str, site: Worksite, panel: Panel) -> bool:
    match goal:
        case "choose-method":
            return panel[MethodMonitor].has_chosen
        case "start-work":
            return site.gang.is_at_work
        case "report-protection":
            return panel[DangerZoneMonitor].has_reported
        case "admit":
            return train in site.passed and panel[AdmissionMonitor].passages[train].is_released
        case "record":
            return panel[AdmissionMonitor].passages[train].is_recorded
        case "resume-work":
            has_passed = len(site.passed) == len(panel[AdmissionMonitor].passages)
            return has_passed and panel[DangerZoneMonitor].resumed_after == len(site.passed)
    return goal in panel[HandBackMonitor].done


def _is_met_in_the_yard(objective: Objective, yard: Yard, now: int, panel: Panel) -> bool:
    match objective.do:
        case "make-up":
            return is_made_up(yard)
        case "leave":
            return is_left(yard)
        case "restore":
            return not yard.out_of_place()
        case "ask-the-fitter":
            return all(yard.fitter_due.get(tag.vehicle, now + 1) <= now for tag in yard.job.tags)
        case "change-method":
            return panel[UnderstandingMonitor].has_changed
        case "regain-contact":
            return panel[RadioObedienceMonitor].has_regained_contact
        case "query-the-call":
            return panel[RadioObedienceMonitor].has_queried
    return objective.do in panel[FinishingMonitor].reported


def _is_met_on_the_line(objective: Objective, railway: Railway, panel: Panel) -> bool:
    train, layout, job = railway.subject, railway.layout, railway.shunt
    match objective.do:
        case "couple":
            return bool(job and job.is_coupled and job.to_mark is None)
        case "ask-what-is-meant":
            return panel[ObedienceMonitor].has_asked
        case "stop-in":
            place = layout.places[objective.place or layout.nearest(train.front).name]
            on_track = objective.track in (None, train.road_at(place.name))
            return on_track and not train.speed and place.clear.holds(train.span)
        case "stop-short":
            return not train.speed and obstruction_ahead(train, railway)
        case "pass":
            return (train.rear - layout.position(objective.post or Decimal())) * train.facing > 0
        case "report-signal":
            return panel[FixedSignalMonitor].has_reported
        case "report-detonators":
            return Act.DETONATORS in panel[HazardMonitor].reported
        case "report-obstruction":
            return Act.OBSTRUCTION in panel[HazardMonitor].reported
        case "test-brakes":
            return panel[DepartureMonitor].has_tested
        case "start-the-train":
            return panel[DepartureMonitor].has_started
        case "join-the-train":
            return panel[DepartureMonitor].has_joined
        case "signal-in":
            return panel[LeverMonitor].has_signalled_in
        case "restore-signals":
            return panel[LeverMonitor].are_all_normal
    raise ValueError(f"nothing judges '{objective.do}'")
