"""Puts a worksite on the railway as a lesson begins."""

from curriculum.schema.site import Site
from simulator.engine.railway import Railway
from simulator.engine.scenario_error import ScenarioError
from simulator.engine.site.hearing import take_up_authority
from simulator.engine.site.kit import Kit
from simulator.engine.site.standard import protection
from simulator.engine.site.state import WORKERS, Worksite
from simulator.engine.units import MINUTE, clock_at
from simulator.phrases.forms import WorkForm


def set_up_site(railway: Railway, plan: Site) -> None:
    layout = railway.layout
    site = railway.site = Worksite(plan, layout)
    if not any(each.span.holds(site.limits) for each in layout.sections):
        raise ScenarioError(str(plan.limits.start), "begins limits that are not within one section")
    for train in filter(None, (plan.granted_behind, plan.suspended_for)):
        if train not in railway.trains:
            raise ScenarioError(train, "is not a train in this scenario")
    railway.seats += [site.officer, site.ganger]
    if plan.begins == "unprotected" or plan.method is None:
        return
    if plan.method == "lookout":
        site.uses_lookouts = True
    else:
        ends = (f"{layout.line.post} {each}" for each in (plan.limits.start, plan.limits.end))
        number, by = (
            str(railway.scenario.first_number),
            clock_at(railway.scenario.clock, 90 * MINUTE),
        )
        site.copy = WorkForm(
            plan.method, number, str(site.officer), next(ends), next(ends), clear_by=by
        )
        railway.inherit(site.copy, site.officer)
        take_up_authority(railway, site)
    site.signs = protection(site, plan.method, layout, in_fog=bool(railway.fog))
    for sign in site.signs:
        sign.is_up = plan.begins == "at-work" or sign.kind is not Kit.STOP
        sign.since = -plan.lookouts_for * MINUTE
        for feature in sign.features * sign.is_up:
            railway.lineside.add(feature)
    if plan.begins == "at-work":
        site.gang.on_track, site.gang.is_called_out = set(range(WORKERS)), False
    site.inside = {n for n, each in railway.trains.items() if each.span.overlaps(site.limits)}
