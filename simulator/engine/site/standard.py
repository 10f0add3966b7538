"""One lawful way to set out each kind of protection. The monitors do not use it."""

from collections.abc import Iterator

from curriculum.schema.site import WorkMethod
from simulator.engine.layout import Layout
from simulator.engine.site.kit import Kit
from simulator.engine.site.state import HORN_CARRIES, Sign, Worksite
from simulator.engine.units import METRE, Heading

# A little over the least, because a post is written to two decimal places.
_STOP_AHEAD = 1_020 * METRE
_DETONATORS = 70 * METRE
_OUTER_STOP = 420 * METRE
_ONE_WORKSITE = 400 * METRE


def protection(site: Worksite, method: WorkMethod, layout: Layout, *, in_fog: bool) -> list[Sign]:
    signs = [*_between(site)] if method == "LP" else []
    if method == "lookout":
        signs.append(Sign(Kit.LOOKOUT, sum(site.span) // 2))
    for heading in Heading:
        edge, limit = site.span.edge(heading.opposite), site.limits.edge(heading.opposite)
        if method == "lookout":
            view = site.plan.view.up if heading is Heading.DOWN else site.plan.view.down
            needed = layout.track_speed * site.plan.view.seconds + (site.span.high - site.span.low)
            if view * METRE < needed:
                signs.append(Sign(Kit.LOOKOUT, edge - heading * (HORN_CARRIES - 20 * METRE)))
        elif method == "TWA":
            ahead = limit - heading * _STOP_AHEAD
            signs += [Sign(Kit.STOP, limit), Sign(Kit.STOP_AHEAD, ahead, heading)]
            signs.append(Sign(Kit.WHISTLE, ahead, heading))
            signs += [Sign(Kit.DETONATORS, limit - heading * _DETONATORS, heading, 3)] * in_fog
        else:
            signs.append(Sign(Kit.STOP, limit if method == "LP" else edge - heading * _OUTER_STOP))
    return signs


def restriction_signs(site: Worksite, layout: Layout) -> list[Sign]:
    signs = []
    for heading in Heading:
        stretches = site.plan.restrictions[::heading]
        for each in stretches:
            start = layout.position(each.start if heading is Heading.DOWN else each.end)
            signs.append(Sign(Kit.TSR_AHEAD, start - heading * _STOP_AHEAD, heading, each.speed))
            signs.append(Sign(Kit.TSR_START, start, heading, each.speed))
        for last in stretches[-1:]:
            end = layout.position(last.end if heading is Heading.DOWN else last.start)
            signs.append(Sign(Kit.TSR_END, end, heading, layout.line.track_speed))
    return signs


def _between(site: Worksite) -> Iterator[Sign]:
    first, last = site.worksites[0], site.worksites[-1]
    yield Sign(Kit.OFFICER, sum(first) // 2)
    if last.low - first.high >= _ONE_WORKSITE:
        yield Sign(Kit.OFFICER, sum(last) // 2)
        yield Sign(Kit.STOP, (first.high + last.low) // 2)
