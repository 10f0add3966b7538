"""What is wrong with the protection as it stands. Each fault is a clause and some words."""

from collections.abc import Iterator

from simulator.engine.layout import Layout, Span
from simulator.engine.railway import Railway
from simulator.engine.site.kit import Kit
from simulator.engine.site.state import HORN_CARRIES, Worksite
from simulator.engine.units import METRE, Heading
from simulator.marking.permission import ADJACENT

TWA_STOP, STOP_AHEAD, DETONATORS = 200 * METRE, 1_000 * METRE, 50 * METRE
OUTER_STOP, MIDWAY_UP_TO = 400 * METRE, 800 * METRE
TSR_AHEAD = Span(800 * METRE, 1_200 * METRE)
# Our assumptions: how exact "at the limits", "midway" and "at the start" must be.
AT_THE_LIMIT, MIDWAY, AT_THE_START = 100 * METRE, 50 * METRE, 50 * METRE

Fault = tuple[str, str]


def faults(site: Worksite, railway: Railway) -> list[Fault]:
    match site.method:
        case "TWA":
            return [("hrsa/17/7.3", e) for way in Heading for e in _twa(site, way, railway.fog)]
        case "TOA":
            # Signs are optional (6.4.1), but the protection that has been chosen is not (6.3).
            rule = "hrsa/17/6.4.1" if site.up(Kit.STOP) else "hrsa/17/6"
            return [(rule, each) for way in Heading for each in _outer(site, way)]
        case "LP":
            return [*_possession(site)]
        case "lookout":
            return [
                ("hrsa/17/8.4", e) for way in Heading for e in _lookouts(site, way, railway.layout)
            ]
    return []


def _trains(heading: Heading) -> str:
    return f"{heading.word.title()} trains"


def _stops_before(site: Worksite, heading: Heading) -> list[int]:
    """Nearest the work first."""
    ats = (each.at for each in site.up(Kit.STOP) if site.out_from(each.at, heading) > 0)
    return sorted(ats, key=lambda at: site.out_from(at, heading))


def _twa(site: Worksite, heading: Heading, fog: int) -> Iterator[str]:
    if not (stops := _stops_before(site, heading)):
        yield f"There was no STOP sign for {_trains(heading)}."
        return
    stop, which = stops[-1], f"STOP sign for {_trains(heading)}"
    if (out := site.out_from(stop, heading)) < TWA_STOP:
        yield f"The {which} was {out // METRE} m from the work, and needed 200 m."
    elif abs(stop - site.limits.edge(heading.opposite)) > AT_THE_LIMIT:
        yield f"The {which} was not at the limit of your TWA."
    warnings = [
        each.at for each in site.up(Kit.STOP_AHEAD, heading) if (stop - each.at) * heading > 0
    ]
    lawful = [at for at in warnings if abs(stop - at) >= STOP_AHEAD]
    if not warnings:
        yield f"There was no STOP AHEAD sign before the {which}."
    elif not lawful:
        out = max(abs(stop - at) for at in warnings) // METRE
        yield f"STOP AHEAD was {out} m from the {which}, and needed 1000 m."
    elif not any(
        abs(e.at - at) <= ADJACENT for e in site.up(Kit.WHISTLE, heading) for at in lawful
    ):
        yield f"There was no WHISTLE sign beside STOP AHEAD for {_trains(heading)}."
    laid = (each for each in site.up(Kit.DETONATORS, heading) if each.figure == 3)
    if fog and not any(DETONATORS <= (stop - each.at) * heading < STOP_AHEAD for each in laid):
        yield f"In fog, there were not three detonators at least 50 m before the {which}."


def _outer(site: Worksite, heading: Heading) -> Iterator[str]:
    if not (stops := _stops_before(site, heading)):
        yield f"There was no STOP sign for {_trains(heading)}."
    elif (out := site.out_from(stops[-1], heading)) < OUTER_STOP:
        yield f"The STOP sign for {_trains(heading)} was {out // METRE} m out, and needed 400 m."


def _possession(site: Worksite) -> Iterator[Fault]:
    for heading in Heading:
        limit = site.limits.edge(heading.opposite)
        yield from (("hrsa/17/5.3", each) for each in _outer(site, heading))
        if all(abs(each.at - limit) > AT_THE_LIMIT for each in site.up(Kit.STOP)):
            yield "hrsa/17/5.3", f"No STOP sign stood where {_trains(heading)} would enter the LP."
    first, last = site.worksites[0], site.worksites[-1]
    gap = last.low - first.high
    for work in site.worksites if gap >= OUTER_STOP else [site.span]:
        near = Span(work.low - MIDWAY, work.high + MIDWAY)
        if not any(near.holds(Span.of(each.at)) for each in site.up(Kit.OFFICER)):
            yield "hrsa/17/5.4", "A worksite had no protection officer of its own."
    between = [each.at for each in site.up(Kit.STOP) if first.high < each.at < last.low]
    if OUTER_STOP <= gap < MIDWAY_UP_TO:
        if all(abs(at - (first.high + last.low) // 2) > MIDWAY for at in between):
            yield (
                "hrsa/17/5.4",
                f"The worksites were {gap // METRE} m apart, with no STOP sign midway.",
            )
    elif gap >= MIDWAY_UP_TO and not any(
        min(at - first.high, last.low - at) >= OUTER_STOP for at in between
    ):
        yield "hrsa/17/5.4", "Each worksite needed a STOP sign 400 m out on the side of the other."


def _lookouts(site: Worksite, heading: Heading, layout: Layout) -> Iterator[str]:
    seconds, given = site.plan.view.seconds, site.warning_distance(heading)
    if given < layout.track_speed * seconds:
        yield (
            f"{_trains(heading)} would be seen {given // layout.track_speed} seconds away, "
            f"and the gang needed {seconds}."
        )
    if sum(site.out_from(each.at, heading) > HORN_CARRIES for each in site.up(Kit.LOOKOUT)) > 1:
        yield f"You used more than one additional lookout for {_trains(heading)}."


def restriction_faults(site: Worksite, layout: Layout) -> Iterator[Fault]:
    stretches = site.plan.restrictions
    rule = "hrsa/17/9.4" if len(stretches) > 1 else "hrsa/17/9.2"
    for heading in Heading:
        wanted = []
        for each in stretches[::heading]:
            start, end = Span(layout.position(each.start), layout.position(each.end))[::heading]
            ahead = Span.of(*(start - heading * out for out in TSR_AHEAD))
            wanted.append((Kit.TSR_AHEAD, each.speed, ahead, "1000 m before its start"))
            wanted.append(
                (
                    Kit.TSR_START,
                    each.speed,
                    Span.of(start, start - heading * AT_THE_START),
                    "at its start",
                )
            )
        last = Span.of(end, end + heading * AT_THE_START)
        wanted.append((Kit.TSR_END, layout.line.track_speed, last, "at the very end"))
        spare = [e for kind in Kit if kind.startswith("tsr") for e in site.up(kind, heading)]
        for kind, figure, where, words in wanted:
            fits = [
                e
                for e in spare
                if (e.kind, e.figure) == (kind, figure) and where.holds(Span.of(e.at))
            ]
            spare = [each for each in spare if each not in fits]
            if not fits:
                yield rule, f"{_trains(heading)} had no {_named(kind)} showing {figure} {words}."
        for sign in spare[:1]:
            yield (
                rule,
                f"{_trains(heading)} had a wrong {_named(sign.kind)} at {layout.post_at(sign.at)}.",
            )


def _named(kind: Kit) -> str:
    return f"{kind.upper().replace('-', ' ')} sign"
