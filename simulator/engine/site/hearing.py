"""What talk between a protection officer and Train Control changes."""

from simulator.engine.authorities import Stage
from simulator.engine.events import Said
from simulator.engine.itinerary import read_point
from simulator.engine.layout import Span
from simulator.engine.railway import Railway
from simulator.engine.site.state import Request, Worksite
from simulator.phrases.forms import WorkForm
from simulator.phrases.parties import CONTROL
from simulator.phrases.worksite import Says, method_in, posts_in, says


def take_in(railway: Railway, site: Worksite, said: Said) -> None:
    message, layout = said.message, railway.layout
    if (said.seat, said.to) == (CONTROL, site.officer):
        site.is_suspended &= Says.REINSTATED not in says(message)
        take_up_authority(railway, site)
    if (said.seat, said.to) != (site.officer, CONTROL) or said.is_read_back:
        return
    method, told = method_in(message), says(message)
    if site.method == "TOA" and Says.REINSTATED not in told:
        # "I will suspend it" is only a promise.
        is_done = message.mentions("suspended") or Says.CERTIFIED in told
        site.is_suspended |= Says.SUSPENDED in told and is_done
    elif site.uses_lookouts and Says.FINISHED in told:
        site.uses_lookouts = False
    elif method == "lookout" and Says.FINISHED not in told:
        site.uses_lookouts = True
    elif method and method != "lookout" and site.authority is None:
        posts = sorted(
            (each for each in posts_in(message) if each.unit == layout.line.post),
            key=lambda each: each.figure,
        )
        is_on_the_map = all(site.reach.holds(Span.of(layout.nominal(each))) for each in posts)
        is_whole = len(set(posts)) > 1 and is_on_the_map
        site.request = Request(method, posts[0], posts[-1]) if is_whole else None


def take_up_authority(railway: Railway, site: Worksite) -> None:
    for held in railway.in_effect(site.officer):
        if isinstance(form := held.form, WorkForm) and held.stage is Stage.IN_EFFECT:
            points = (read_point(each, railway.layout) for each in (form.start, form.end))
            site.authority, site.uses_lookouts = held, False
            site.limits = Span.of(*(railway.layout.nominal(each) for each in points if each))
