"""Whether the job has been done. Standing still breaks no rule, but it never passes."""

from curriculum.schema.scenario import Objective
from simulator.engine.authorities import Stage
from simulator.engine.railway import Railway
from simulator.marking.monitors.reports import FulfilmentMonitor, ReportMonitor
from simulator.marking.panel import Panel
from simulator.marking.progress import stands_at_limit
from simulator.phrases.parties import driver_of


def is_met(objective: Objective, railway: Railway, panel: Panel) -> bool:
    holder = driver_of(objective.train)
    orders = [each for each in railway.book if each.holder == holder and each.in_effect_at]
    if not orders:
        return False
    order = orders[-1]
    match objective.do:
        case "take-order":
            return True
        case "reach-limit":
            plan, train = railway.itinerary(order.form), railway.trains[objective.train]
            return bool(
                plan and plan.legs and stands_at_limit(train, plan.legs[-1], railway.layout)
            )
        case "report-at-limit":
            return order.sheet in panel[ReportMonitor].reported_at_limit
        case "fulfil-order":
            endorsed = order.sheet in panel[FulfilmentMonitor].rightly_endorsed
            return endorsed and order.stage is Stage.FULFILLED
