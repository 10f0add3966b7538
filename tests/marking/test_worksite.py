"""A protection officer's monitors, with the rulebook's figures stated here and not imported."""

import re
from random import Random

import pytest

from curriculum.schema.site import Passing
from simulator.engine import commands as c
from simulator.engine import warning_lights
from simulator.engine.events import Collided
from simulator.engine.units import SECOND
from simulator.marking.monitors.site.protection import faults
from tests.support import CURRICULUM, Scene, lesson_with

SPOT = {
    "low": "114.45",
    "from": "114.7",
    "to": "114.75",
    "high": "115.0",
    "far": "113.2",
    "past": "115.25",
}
TO_THE_DRIVER = "Driver of Train 1551, Protection Officer at GOOLWA."
TO_CONTROL = "Train Control, Protection Officer at GOOLWA."
STEPS = {
    "a": c.Direct(order="out"),
    "b": c.Direct(order="check"),
    "c": c.MoveSign(number=0, up=False),
    "d": c.Say(text=f"{TO_THE_DRIVER} Travel at 15 km/h, over"),
    "e": c.Say(text=f"{TO_THE_DRIVER} There is a further STOP sign at KP 115, over"),
    "f": c.Say(text=f"{TO_THE_DRIVER} Clear to proceed with caution, over"),
    "F": c.Say(text=f"{TO_THE_DRIVER} Come on through, over"),
}


def at_the_site(slug, **choices):
    lesson = CURRICULUM.lessons[slug]
    fixed = {"train": "1551", "speed": 15, "spot": SPOT, "mishap": "none"} | choices
    return Scene(lesson_with(lesson, **{k: v for k, v in fixed.items() if k in lesson.vary}))


def admitting(steps, **choices):
    scene = at_the_site("admit-a-train", **choices)
    scene.until(lambda: not scene.railway.subject.speed)
    for step in steps:
        if not scene.attempt.result:
            scene.attempt.command(STEPS[step])
            scene.wait(16)
    scene.wait(30)
    return scene


def letters(scene):
    found = (each for each in scene.attempt.findings if each.rule == "hrsa/17/7.4.2")
    return [re.match(r"\((.)\)", each.text)[1] for each in found]


def texts(scene, letter):
    return {each.text for each in scene.attempt.findings if each.text.startswith(f"({letter})")}


def test_the_six_steps_in_order_draw_no_finding():
    scene = admitting("abcdef")
    assert letters(scene) == []
    assert scene.railway.site.inside == {"1551"}


@pytest.mark.parametrize(
    ("steps", "letter", "words"),
    [
        ("bcdef", "a", "still on the track"),
        ("acdef", "b", "without checking"),
        ("abdef", "c", "still in place"),
        ("abcef", "d", "what speed"),
        ("abcdf", "e", "KP 115.00"),
        ("abcdeF", "f", "PROCEED WITH CAUTION"),
    ],
)
def test_each_step_left_out_gives_its_own_finding(steps, letter, words):
    scene = admitting(steps)
    assert any(words in text for text in texts(scene, letter))
    assert not scene.attempt.end().passed


@pytest.mark.parametrize(
    ("steps", "letter", "words"),
    [
        ("bacdef", "b", "before it was clear"),
        ("acbdef", "c", "before you had seen the track clear"),
        ("dabcef", "d", "before the track was ready"),
        ("eabcdf", "e", "while the first still held"),
        ("abfcde", "f", "before everything else"),
    ],
)
def test_each_step_taken_too_early_gives_its_own_finding(steps, letter, words):
    assert any(words in text for text in texts(admitting(steps), letter))


def test_taking_the_gang_as_clear_too_early_gives_step_a():
    assert "a" in letters(admitting("abcdef", mishap="worker-lags"))


def test_the_driver_acts_on_what_was_really_done():
    held = admitting("abdef")
    assert held.railway.site.inside == set()
    assert any("STOP sign is still in place" in getattr(e, "text", "") for e in held.attempt.events)
    let_in = admitting("acdef", mishap="tool-left")
    let_in.wait(90)
    assert [e.into for e in let_in.attempt.events if isinstance(e, Collided)] == [
        "a jack left on the rail"
    ]


def protected_by(slug, *signs, **choices):
    """The faults in these signs alone, once the model answer has arranged the method."""
    scene = at_the_site(slug, **choices)
    scene.model_until(lambda: scene.railway.site.method)
    for kind, post, faces, figure in (each + ("down", 0)[len(each) - 2 :] for each in signs):
        scene.attempt.command(c.PlaceSign(kind=kind, post=post, faces=faces, figure=figure))
    return [text for _, text in faults(scene.railway.site, scene.railway)]


@pytest.mark.parametrize(
    ("stop", "ahead", "whistle", "complaint"),
    [
        ("252.275", "251.653", "251.653", None),
        ("252.276", "251.6", "251.6", "199 m from the work"),
        ("252.25", "251.629", "251.629", "999 m from the STOP sign"),
        ("252.25", "251.6", "251.7", "no WHISTLE sign beside"),
        ("252.1", "251.4", "251.4", "not at the limit"),
    ],
)
def test_a_twa_needs_200_m_and_then_1000_m_in_miles(stop, ahead, whistle, complaint):
    found = protected_by(
        "set-up-a-twa",
        *[("stop-sign", stop), ("stop-ahead", ahead), ("worksite-whistle", whistle)],
        *[
            ("stop-sign", "252.6"),
            ("stop-ahead", "253.3", "up"),
            ("worksite-whistle", "253.3", "up"),
        ],
        spot={"low": "252.25", "from": "252.4", "to": "252.45", "high": "252.6"},
        weather={"fog": False},
    )
    assert [complaint in each for each in found] == [True] * bool(complaint)


@pytest.mark.parametrize(
    ("second", "between", "is_lawful"),
    [
        ("116.49", [], True),
        ("116.7", ["116.4"], True),
        ("116.7", ["116.5"], False),
        ("117.1", ["116.5", "116.7"], True),
        ("117.1", ["116.11", "117.09"], False),
    ],
)
def test_between_worksites_the_gap_decides(second, between, is_lawful):
    signs = [("stop-sign", each) for each in ("115.55", "117.65", *between)]
    signs += [("officer", "116.05"), ("officer", second)]
    far = {"from": second, "to": "117.2", "high": "117.65"}
    assert (protected_by("a-local-possession", *signs, far=far) == []) is is_lawful


@pytest.mark.parametrize(
    ("post", "is_enough"), [("114.55", True), ("114.56", False), ("114.2", False)]
)
def test_a_lookout_must_give_the_time_and_be_heard(post, is_enough):
    """25 seconds at 50 km/h is 347 m, and this one sees 200 m."""
    view = {"up": 200, "down": 600, "seconds": 25}
    found = protected_by("lookout-working", ("lookout", "114.72"), ("lookout", post), view=view)
    assert (found == []) is is_enough


@pytest.mark.parametrize("post", ["", "near the bridge", "114.5.1", "9", "1e2"])
def test_a_post_that_is_not_on_the_map_is_refused_with_its_bounds(post):
    with pytest.raises(c.RefusedError, match=r"between KP 113\.00 and KP 116\.45"):
        at_the_site("admit-a-train").attempt.command(c.PlaceSign(kind="stop-sign", post=post))


def test_warning_lights_always_give_20_seconds_and_stay_out_until_the_train_has_gone():
    generator, warned = Random(0), 0
    for _ in range(60):
        signal, held = generator.choice(["none", "near", "far"]), generator.randrange(120)
        track = warning_lights.Track(
            Passing(track="Up", first=60, every=120, signal=signal, held_for=held)
        )
        dark_for, was_occupied = 0, False
        for _ in range(600 * SECOND):
            track.step()
            dark_for = 0 if track.is_lit else dark_for + 1
            assert not track.is_occupied or dark_for >= 20 * SECOND
            warned += track.is_occupied and not was_occupied
            was_occupied = track.is_occupied
    assert warned > 100


@pytest.mark.parametrize(("signal", "lights"), [("none", "-"), ("near", "-+-"), ("far", "-")])
def test_a_signal_at_stop_qualifies_the_light(signal, lights):
    track = warning_lights.Track(
        Passing(track="Up", first=60, every=120, signal=signal, held_for=60)
    )
    changes, went_out_with_train_standing = "", False
    while not track.is_occupied:
        was_lit = track.is_lit
        track.step()
        changes += "-+"[track.is_lit] * (track.is_lit != was_lit)
        went_out_with_train_standing |= was_lit and not track.is_lit and not track.speed
    assert (changes, went_out_with_train_standing) == (lights, signal != "none")


def tell_the_driver(scene, words):
    scene.attempt.command(c.Say(text=f"{TO_THE_DRIVER} {words}"))
    scene.wait(30)
    return round(scene.railway.subject.speed * 0.0036)


@pytest.mark.parametrize(
    ("words", "moves"),
    [
        ("You are not clear to proceed", False),
        ("No permission to proceed", False),
        ("Stay there until I tell you to proceed", False),
        ("Are you ready to proceed?", False),
        ("The track is clear. Proceed at 15 km/h", True),
        ("No further stop signs, permission to enter not exceeding 15", True),
    ],
)
def test_only_a_plain_word_to_proceed_moves_the_train(words, moves):
    assert bool(tell_the_driver(admitting("abc"), words)) is moves


@pytest.mark.parametrize(
    ("words", "speeds"),
    [
        ("Red light", range(1)),
        ("Stop, stop, stop", range(1)),
        ("Do not resume normal speed", range(10, 16)),
        ("The further STOP sign is removed, the track is clear", range(10, 16)),
        ("The worksite is 1 km long, near the 115 km post", range(10, 16)),
        ("All clear, over", range(16, 51)),
    ],
)
def test_an_admitted_driver_can_be_stopped_and_is_not_released_by_accident(words, speeds):
    assert tell_the_driver(admitting("abcdef"), words) in speeds


def test_a_speed_that_is_raised_after_entry_is_judged_too():
    scene = admitting("abcdef")
    tell_the_driver(scene, "You can do 40 km/h now")
    assert letters(scene) == ["d"]


@pytest.mark.parametrize(
    ("words", "passes"),
    [
        ("TSR 20 km/h from 114.7 to 114.75, otherwise 50 km/h", True),
        ("TSR 20 km/h from KP 114.75 to KP 114.8", False),
        ("TSR 25 km/h from KP 114.7 to KP 114.75", False),
    ],
)
def test_a_restriction_must_be_passed_on_exactly(words, passes):
    scene = at_the_site(
        "finish-a-twa", left={"slow": [{"from": "114.7", "to": "114.75", "speed": 20}]}
    )
    scene.model_until(lambda: not any(each.is_up for each in scene.railway.site.signs))
    scene.say(
        f"{TO_CONTROL} All clear, signs are in, track fit for traffic. {words}. TWA fulfilled, over"
    )
    assert scene.attempt.end().passed is passes


def test_suspending_with_the_gang_on_the_track_is_critical_but_a_promise_is_not():
    spot = SPOT | {"low": "114.25", "high": "115.2", "inside": "114.9"}
    scene = at_the_site("a-toa-behind-a-train", spot=spot)
    scene.model_until(lambda: scene.railway.site.gang.is_at_work and not scene.railway.radio.queue)
    scene.say(f"{TO_CONTROL} I'll call you back as soon as it's suspended, out")
    assert not scene.railway.site.is_suspended
    scene.say(f"{TO_CONTROL} TOA suspended. I will ask you to reinstate it later, out")
    assert ("hrsa/17/6.6", "critical") in scene.found


@pytest.mark.parametrize(
    ("words", "method"),
    [
        ("Lookouts at 115.4 from 9:15, we should be finished by 9:45", "lookout"),
        ("Too foggy for lookouts, request TWA between 114.9 km and 116.4 km", None),
    ],
)
def test_the_method_is_the_one_that_is_meant(words, method):
    scene = at_the_site(
        "choose-the-protection", km={"whole": "115", "low": "114.9", "high": "116.4"}
    )
    scene.attempt.command(c.Say(text=f"{TO_CONTROL} {words}, over"))
    scene.wait(3)
    site = scene.railway.site
    assert (site.method, site.request and site.request.kind) == (method, None if method else "TWA")
