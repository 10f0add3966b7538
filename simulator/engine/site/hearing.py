"""What talk between a protection officer and Train Control changes."""

from simulator.engine.authorities import Stage
from simulator.engine.events import Said
from simulator.engine.itinerary import read_point
from simulator.engine.layout import Span
from simulator.engine.railway import Railway
from simulator.engine.site.events import Suspended
from simulator.engine.site.state import Request, Worksite
from simulator.phrases.clauses import Post
from simulator.phrases.forms import WorkForm
from simulator.phrases.parties import CONTROL
from simulator.phrases.worksite import Says, method_in, posts_in, says


def take_in(railway: Railway, site: Worksite, said: Said) -> None:
    message, layout = said.message, railway.layout
    if (said.seat, said.to) == (CONTROL, site.officer):
        if site.is_suspended and Says.REINSTATED in says(message):
            _suspend(railway, site, on=False)
        take_up_authority(railway, site)
    if (said.seat, said.to) != (site.officer, CONTROL) or said.is_read_back:
        return
    method, told = method_in(message), says(message)
    if site.method == "TOA" and Says.SUSPENDED in told:
        _suspend(railway, site, on=True)
    elif site.uses_lookouts and Says.FINISHED in told:
        site.uses_lookouts = False
    elif method == "lookout" and Says.FINISHED not in told:
        site.uses_lookouts = True
    elif method and method != "lookout" and site.authority is None:
        unit = layout.line.post
        posts = [Post(unit, each) for each in sorted(posts_in(message, unit))]
        is_on_the_map = all(site.reach.holds(Span.of(layout.nominal(each))) for each in posts)
        is_whole = len(set(posts)) > 1 and is_on_the_map
        site.request = Request(method, posts[0], posts[-1]) if is_whole else None


def _suspend(railway: Railway, site: Worksite, *, on: bool) -> None:
    site.is_suspended = on
    railway.emit(Suspended(railway.tick, on))


def take_up_authority(railway: Railway, site: Worksite) -> None:
    for held in railway.in_effect(site.officer):
        if isinstance(form := held.form, WorkForm) and held.stage is Stage.IN_EFFECT:
            points = (read_point(each, railway.layout) for each in (form.start, form.end))
            site.authority, site.uses_lookouts = held, False
            site.limits = Span.of(*(railway.layout.nominal(each) for each in points if each))
