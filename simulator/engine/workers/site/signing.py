"""Putting signs out and taking them in."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from curriculum.schema.habits import Habit
from simulator.engine.commands import MoveSign, PlaceSign
from simulator.engine.layout import Layout
from simulator.engine.site.kit import Kit
from simulator.engine.site.state import Sign, Worksite
from simulator.engine.units import METRE, Heading
from simulator.engine.workers.base import Intent

# Someone who has chosen a place a little further out has not chosen wrongly.
_WILL_DO = 110 * METRE
_WHY = {
    Kit.STOP: "Put a STOP sign at {post}.",
    Kit.STOP_AHEAD: "Put STOP AHEAD at {post}, 1000 m or more before the STOP sign, {facing}.",
    Kit.WHISTLE: "Put a WHISTLE sign beside STOP AHEAD at {post}, {facing}.",
    Kit.DETONATORS: "Lay 3 detonators from {post}, 50 m or more before the STOP sign, {facing}.",
    Kit.TSR_AHEAD: "Put TSR AHEAD, showing {figure}, at {post}, {facing}.",
    Kit.TSR_START: "Put TSR START, showing {figure}, at {post}, {facing}.",
    Kit.TSR_END: "Put TSR END, showing {figure}, at {post}, {facing}.",
    Kit.LOOKOUT: "Post a lookout at {post}.",
    Kit.OFFICER: "Post a protection officer at the worksite at {post}.",
}
_LEFT_OUT = {
    Habit.FORGETS_WHISTLE_SIGNS: Kit.WHISTLE,
    Habit.IGNORES_THE_FOG: Kit.DETONATORS,
    Habit.POSTS_NO_OFFICERS: Kit.OFFICER,
}


def putting_out(site: Worksite, wanted: list[Sign], layout: Layout, rule: str) -> Iterator[Intent]:
    for sign in wanted:
        same = [each for each in site.signs if _serves_for(each, sign)]
        if any(each.is_up for each in same):
            continue
        post = layout.post_at(sign.at)
        why = _WHY[sign.kind].format(
            post=post, figure=sign.figure, facing=f"for {sign.faces.word.title()} trains"
        )
        if same:
            back = MoveSign(number=site.signs.index(same[0]), up=True)
            yield Intent(
                f"Put back what you took down at {layout.post_at(same[0].at)}.", rule, back
            )
        else:
            fields = {"kind": sign.kind, "faces": sign.faces.word, "figure": sign.figure}
            yield Intent(why, rule, PlaceSign.model_validate(fields | {"post": str(post.figure)}))


def taking_in(site: Worksite, signs: list[Sign], why: str, rule: str) -> Iterator[Intent]:
    for sign in signs:
        yield Intent(why, rule, MoveSign(number=site.signs.index(sign), up=False))


def as_done(site: Worksite, signs: list[Sign], habits: Collection[Habit]) -> list[Sign]:
    """The standard layout, as someone with these habits would set it out."""
    left_out = {kind for habit, kind in _LEFT_OUT.items() if habit in habits}
    signs = [each for each in signs if each.kind not in left_out]
    if Habit.PROTECTS_ONE_SIDE in habits:
        signs = [each for each in signs if each.at <= site.span.high]
    if Habit.LEAVES_NOTHING_BETWEEN in habits:
        signs = [
            e for e in signs if e.kind is not Kit.STOP or not site.span.low < e.at < site.span.high
        ]
    if Habit.SIGNS_TOO_CLOSE in habits:
        edges = {True: site.span.edge(Heading.UP), False: site.span.edge(Heading.DOWN)}
        signs = [replace(e, at=(e.at + edges[e.at < site.span.low]) // 2) for e in signs]
    if Habit.ENDS_EACH_TSR in habits:
        signs += [replace(e, kind=Kit.TSR_END) for e in signs if e.kind is Kit.TSR_START]
    return signs


def _serves_for(mine: Sign, wanted: Sign) -> bool:
    faces = mine.faces is wanted.faces or mine.kind.faces_both_ways
    alike = (mine.kind, mine.figure) == (wanted.kind, wanted.figure)
    return alike and faces and abs(mine.at - wanted.at) <= _WILL_DO
