"""What a person might do at signals that the simulated workers never would."""

import pytest

from simulator.engine.commands import RefusedError, SetDerail, SetPoints, ShowHandSignal, WorkSignal
from simulator.engine.events import OrderHandedUp
from simulator.engine.lineside import Aspect
from simulator.engine.units import METRE
from simulator.phrases.gestures import Gesture
from tests.support import CURRICULUM, Scene


def scene_of(slug, **cases):
    """The lesson, with some of its variables held to the cases named."""
    lesson = CURRICULUM.lessons[slug]

    def is_wanted(option, case):
        return case == (option.get("case") if isinstance(option, dict) else option)

    held = {
        name: tuple(e for e in lesson.vary[name] if is_wanted(e, case))
        for name, case in cases.items()
    }
    return Scene(lesson.model_copy(update={"vary": lesson.vary | held}))


def show(scene, gesture):
    scene.attempt.command(ShowHandSignal(gesture=Gesture.parse(gesture)))


def run_at_km_h(scene, speed):
    scene.run_at(speed / 1.609344)


class TestFixedSignals:
    def test_permission_for_one_signal_is_none_for_the_next(self):
        scene = scene_of("held-at-a-home-signal", way="by-word")
        scene.model_until(
            lambda: "Clear to pass" in ((scene.railway.radio.last and scene.last_heard) or "")
        )
        scene.whistle("short")
        scene.run_at(8)
        scene.wait(25)
        assert scene.found == []
        scene.wait(15)
        assert scene.found == [("hrsa/9/9.1.1", "critical")]

    @pytest.mark.parametrize(("speed", "found"), [(10, []), (12, [("hrsa/9/11.1.3", "critical")])])
    def test_restricted_speed_is_half_of_20_mph(self, speed, found):
        scene = scene_of("held-at-a-home-signal", way="by-order")
        outer = scene.railway.layout.places["QUORN"].yard.high
        scene.model_until(lambda: scene.train.front < outer)
        scene.run_at(speed)
        scene.wait(3)
        assert scene.found == found

    @pytest.mark.parametrize(("speed", "is_taken"), [(9.8, True), (10.2, False)])
    def test_an_order_is_taken_from_the_hoop_only_under_10_km_h(self, speed, is_taken):
        scene = scene_of("train-order-signals", shown="caution")
        scene.model_until_short_of("train-order-signal", 20)
        run_at_km_h(scene, speed)
        scene.wait(12)
        assert any(isinstance(each, OrderHandedUp) for each in scene.attempt.events) is is_taken
        assert len(scene.railway.in_effect()) == 1 + is_taken
        assert scene.found == ([] if is_taken else [("hrsa/9/9.5.2", "critical")])

    def test_a_signal_cannot_be_reported_irregular_before_it_is_in_sight(self):
        scene = scene_of("odd-signals", homes="inner")
        scene.say("Train Control, Driver of Train 1552. The signal is irregular, over")
        assert "report-signal" in [each.do for each in scene.attempt.outstanding]

    def test_a_derail_is_worked_only_from_a_stand_and_is_put_back_by_the_guard(self):
        scene = scene_of("points-and-derails", trip="ready")
        with pytest.raises(RefusedError, match="no derail within walking distance"):
            scene.attempt.command(SetDerail(on=False))
        scene.model_until_short_of("derail", 100)
        with pytest.raises(RefusedError, match="Stop before"):
            scene.attempt.command(SetDerail(on=False))
        assert scene.finish_as_model().passed
        assert scene.railway.derails_off == set()


class TestReports:
    def say(self, scene, words):
        scene.say(f"Train Control, Driver of Train {scene.train.number}. {words}, over")

    def stopped_after_a_detonator(self):
        scene = scene_of("detonators", heard="nothing-there", few=1)
        scene.model_until_short_of("detonator", 5)
        scene.wait(2)
        scene.whistle("long")
        scene.drive(power=0, brake=4)
        scene.until(lambda: not scene.train.speed)
        return scene

    def test_stopping_at_once_for_one_detonator_breaks_no_rule_but_is_not_the_job(self):
        scene = self.stopped_after_a_detonator()
        assert scene.found == []
        assert not scene.attempt.end().passed

    def test_a_train_that_has_asked_for_instructions_waits_for_them(self):
        scene = self.stopped_after_a_detonator()
        self.say(scene, "We have exploded one detonator")
        scene.whistle("short")
        run_at_km_h(scene, 5)
        scene.wait(2)
        assert scene.found == [("hrsa/8/3.4.2", "critical")]

    def test_the_wrong_number_of_detonators_is_no_report(self):
        scene = self.stopped_after_a_detonator()
        self.say(scene, "We have exploded three detonators")
        assert scene.found == [("hrsa/7/3.1", "major")]
        assert "report-detonators" in [each.do for each in scene.attempt.outstanding]

    def test_naming_the_wrong_signal_is_no_report(self):
        scene = scene_of("odd-signals", homes="outer")
        scene.model_until(lambda: not scene.train.speed)
        self.say(scene, "The Inner Home signal is irregular")
        assert scene.found == [("hrsa/9/12", "major")]
        assert "report-signal" in [each.do for each in scene.attempt.outstanding]


class TestWarnings:
    def test_the_level_crossing_code_will_not_do_for_a_worksite(self):
        scene = scene_of("whistle-and-headlight")
        scene.model_until_short_of("worksite-whistle", 20)
        scene.whistle("long short long")
        scene.wait(25)
        assert scene.found[0] == ("hrsa/8/3.1.2", "critical")

    def test_a_whistle_at_the_road_itself_is_too_late(self):
        scene = scene_of("whistle-and-headlight")
        scene.model_until_short_of("whistle-sign", 20)
        road = scene.train.front + 220 * METRE
        scene.until(lambda: scene.train.front > road - 30 * METRE)
        scene.whistle("long short long")
        scene.wait(5)
        assert scene.found == [("hrsa/8/3.1.2", "critical")]

    def test_dimming_at_the_last_moment_is_too_late(self):
        scene = scene_of("whistle-and-headlight")
        scene.model_until_short_of("person", 140)
        scene.drive(headlight="full")
        scene.wait(13)
        assert scene.found == [("hrsa/10/3.2.1", "critical")]


class TestShunting:
    def test_coupling_on_towards_slowly_is_not_easing_up(self):
        scene = scene_of("give-shunting-signals", light="day", job="away-first")
        job = scene.railway.shunt
        scene.model_until(
            lambda: job.to_mark is None and job.gap < 20 * METRE and not job.train.speed
        )
        show(scene, "nothing raised-across")
        scene.until(lambda: job.is_coupled)
        assert ("hrsa/8/2.5.6", "critical") in scene.found

    def test_a_driver_who_stalls_short_of_the_mark_is_not_shown_stop(self):
        scene = scene_of("shunt-by-day", job="away-first")
        scene.model_until(lambda: abs(scene.train.speed) > 1_000)
        scene.drive(power=0, brake=4)
        scene.until(lambda: not scene.train.speed)
        scene.wait(1)
        assert scene.railway.hand_signals[scene.railway.shunt.shunter] == "away"

    def test_opening_up_after_the_shunter_has_gone_is_not_a_slow_reaction(self):
        scene = scene_of("a-signal-in-doubt", doubt="out-of-sight")
        scene.model_until(lambda: scene.railway.standing[scene.railway.shunt.shunter] is None)
        scene.wait(3)
        scene.drive(power=3)
        scene.wait(1)
        assert scene.found == [("hrsa/20/4", "critical")]

    @pytest.mark.parametrize(
        ("light", "gesture", "closes"),
        [
            ("day", "nothing across", 1),
            ("day", "nothing raised-vertical", -1),
            ("day", "white-lamp across", 0),
            ("day", "green-flag high", 0),
            ("night", "green-lamp across", 1),
            ("night", "white-lamp vertical", -1),
            ("night", "nothing across", 0),
            ("night", "green-lamp wild", 0),
        ],
    )
    def test_the_driver_does_what_is_shown_and_nothing_else(self, light, gesture, closes):
        scene = scene_of("give-shunting-signals", light=light)
        job, before = scene.railway.shunt, scene.railway.shunt.gap
        show(scene, gesture)
        scene.wait(12)
        assert (before > job.gap) - (before < job.gap) == closes

    def test_the_driver_stops_when_the_signal_ends_and_asks_about_one_that_is_unclear(self):
        scene = scene_of("give-shunting-signals", light="day", job="away-first")
        show(scene, "nothing vertical")
        scene.wait(10)
        scene.attempt.command(ShowHandSignal())
        scene.wait(12)
        assert scene.railway.subject.speed == 0
        show(scene, "nothing circle")
        scene.wait(20)
        assert "Shunter at WOOLSHED FLAT" in scene.last_heard

    def test_a_fumble_that_is_put_right_at_once_is_no_fault(self):
        scene = scene_of("give-shunting-signals", light="night")
        show(scene, "nothing across")
        scene.wait(3)
        show(scene, "red-lamp low")
        scene.wait(10)
        assert scene.found == []

    @pytest.mark.parametrize(
        ("metres", "found"), [(5.1, []), (30, []), (4.9, [("hrsa/20/4.5", "critical")])]
    )
    def test_the_stop_before_coupling_is_at_least_5_m_short(self, metres, found):
        scene = scene_of("give-shunting-signals", light="day", job="away-first")
        job = scene.railway.shunt
        job.train.front, job.train.speed = job.face - int(metres * METRE), 20
        scene.wait(2)
        show(scene, "nothing arch")
        scene.until(lambda: job.is_coupled)
        assert scene.found[:1] == found

    @pytest.mark.parametrize(("delay", "found"), [(4, []), (7, [("hrsa/8/2.5.1", "critical")])])
    def test_a_driver_has_5_seconds_to_brake_for_stop(self, delay, found):
        scene = scene_of("shunt-by-day", job="away-first")
        job = scene.railway.shunt
        scene.model_until(
            lambda: scene.train.speed and scene.railway.hand_signals[job.shunter] == "stop"
        )
        scene.wait(delay)
        scene.drive(power=0, brake=4)
        scene.wait(6)
        assert scene.found == found


class TestGuard:
    def test_the_driver_stops_for_the_guards_stop(self):
        scene = scene_of("start-a-train", light="day")
        scene.model_until(lambda: scene.train.speed > 1_000)
        show(scene, "red-flag out")
        scene.wait(15)
        assert scene.train.speed == 0

    def test_the_joining_signal_waits_until_the_train_moves(self):
        scene = scene_of("start-a-train", light="day")
        show(scene, "green-flag out")
        assert scene.found == [("hrsa/8/2.4.4", "critical")]

    def test_a_red_lamp_is_obeyed_by_day_but_is_the_wrong_thing_to_use(self):
        scene = scene_of("start-a-train", light="day")
        show(scene, "red-lamp high")
        scene.wait(8)
        assert (scene.train.brake, scene.found) == (4, [("hrsa/8/2.3", "critical")])

    def test_releasing_before_the_brakes_are_on_is_no_test(self):
        scene = scene_of("start-a-train", light="day")
        for gesture in ("nothing both-up", "nothing arc"):
            show(scene, gesture)
            scene.wait(2)
        scene.until(scene.railway.in_effect)
        show(scene, "green-flag high")
        assert scene.found == [("hrsa/8/2.4.7", "critical")]

    def test_all_right_does_not_start_the_train(self):
        scene = scene_of("start-a-train", light="day")
        scene.model_until(scene.railway.in_effect)
        show(scene, "nothing out")
        scene.wait(60)
        assert scene.train.speed == 0


class TestStationMaster:
    def test_the_points_may_not_be_moved_in_front_of_a_train_that_is_past_the_signals(self):
        scene = scene_of("work-the-signals", yard="clear")
        inner = scene.railway.layout.places["QUORN"].at + 200 * METRE
        scene.model_until(lambda: scene.railway.subject.front < inner)
        scene.attempt.command(SetPoints(end="down", track="Depot Road"))
        assert scene.found == [("hrsa/9/9.1.2", "critical")]

    def test_a_signal_is_not_put_back_in_the_face_of_a_train(self):
        scene = scene_of("work-the-signals", yard="clear")
        inner = scene.railway.layout.places["QUORN"].at + 200 * METRE
        scene.model_until(lambda: scene.railway.subject.front < inner + 50 * METRE)
        scene.attempt.command(WorkSignal(name="Inner Home", clear=False))
        assert scene.found == [("hrsa/9/10.1", "critical")]

    def test_the_points_may_not_be_moved_under_a_cleared_inner_home(self):
        scene = scene_of("work-the-signals", yard="clear")
        scene.attempt.command(WorkSignal(name="Inner Home", clear=True))
        assert scene.found == []
        scene.attempt.command(SetPoints(end="down", track="Depot Road"))
        assert scene.found == [("hrsa/9/10.1.2", "critical")]

    def test_no_signal_is_cleared_without_a_train_for_it(self):
        scene = scene_of("work-the-signals", yard="clear")
        scene.attempt.command(WorkSignal(name="Departure Home", clear=True))
        assert scene.found == [("hrsa/9/10.1", "critical")]

    @pytest.mark.parametrize(
        ("words", "is_enough"),
        [
            ("You are going to the Main Line, which is occupied", True),
            ("Main Line for you, there are carriages standing on it", True),
            ("You are going to the Main Line, which is clear", False),
            ("Main Line. There are wagons standing on it", True),
            ("You are going to the Main Line, which is not clear", True),
            ("You are going to the Depot Road, not the Main Line, which is occupied", False),
            ("The Main Line is not occupied", False),
            ("The road is occupied", False),
        ],
    )
    def test_the_crew_must_be_told_both_their_road_and_its_state(self, words, is_enough):
        scene = scene_of("work-the-signals", yard="occupied")
        train = scene.railway.subject
        scene.attempt.command(WorkSignal(name="Outer Home", clear=True))
        scene.until(lambda: not train.speed)
        scene.attempt.command(WorkSignal(name="Outer Home", clear=False))
        scene.say(f"Driver of Train {train.number}, Station Master at QUORN. {words}, over")
        scene.attempt.command(WorkSignal(name="Inner Home", clear=True, calling_on=True))
        assert scene.railway.aspects["QUORN", "Inner Home"] is Aspect.CAUTION
        assert scene.found == ([] if is_enough else [("hrsa/9/10.2", "critical")])
