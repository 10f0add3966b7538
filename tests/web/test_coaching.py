from simulator.live.host import Seat
from simulator.live.live_run import LiveRun
from simulator.records import journal
from simulator.records.models import Mode
from simulator.web.presenters import common
from tests.support import CURRICULUM


def test_running_past_a_signal_is_corrected_for_the_signal_and_not_the_speed_beyond_it(trainee):
    lesson = CURRICULUM.lessons["odd-signals"]
    live = LiveRun(journal.begin_run(trainee, lesson, Mode.PRACTISE, 2), [])
    while not live.attempt.findings:
        live.frame()
    assert [each.rule for each in live.attempt.findings] == ["hrsa/9/12", "hrsa/9/11.1.3"]
    shown = {each.id: each.context for each in common.fragments(Seat(live, screen=None))}
    assert shown["correction"]["finding"].rule == "hrsa/9/12"
