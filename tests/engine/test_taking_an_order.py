"""HRSA section 11 from the cab, with the simulated Train Controller at the other end."""

from dataclasses import replace

import pytest

from simulator.engine.commands import RefusedError, Write
from simulator.phrases.spoken import speak
from tests.support import PLACES, set_scene


def read_back(form):
    return f"I read back. {speak(form.wording, PLACES)}, over"


@pytest.fixture
def scene():
    return set_scene()


def test_a_right_read_back_puts_the_order_in_effect_at_the_time_given(scene):
    order = scene.hear_the_order()
    scene.write(order)
    assert scene.railway.in_effect() == []
    assert (
        scene.say(read_back(order))
        == "Train Order seven is correct at one zero two seven hours, over."
    )
    assert [(each.form, each.in_effect_at) for each in scene.railway.in_effect()] == [
        (order, "1027")
    ]


def test_a_wrong_read_back_is_first_asked_for_again(scene):
    order = scene.hear_the_order()
    scene.write(order)
    assert (
        scene.say(read_back(replace(order, train="1515")))
        == "Negative. Read back the order again, over."
    )
    assert scene.railway.in_effect() == []
    assert scene.finish_as_model().passed
    assert scene.found == [("hrsa/11/5", "minor")]


def test_a_wrong_copy_is_not_issued_and_the_order_is_reissued_under_its_number(scene):
    order = scene.hear_the_order()
    wrong = replace(order, text=order.text.replace("237.15", "237.51"))
    scene.write(wrong)
    scene.say(read_back(wrong))
    assert scene.say(read_back(wrong)) == (
        "Your copy has an error where it should say two three seven point one five. "
        "Write NOT ISSUED across each copy of Train Order seven. Say when ready to copy, over."
    )
    assert scene.finish_as_model().passed
    book, pad = scene.railway.book, scene.railway.pads[scene.railway.person]
    assert [(each.form.number, each.stage) for each in book] == [
        ("7", "not issued"),
        ("7", "fulfilled"),
    ]
    assert [paper.endorsement for paper in pad] == ["NOT ISSUED", "FULFILLED", None]


def test_an_unclear_read_back_is_asked_for_again_and_is_never_taken_as_right(scene):
    order = scene.hear_the_order()
    scene.write(order)
    for _ in range(3):
        assert "unclear" in scene.say(read_back(order).replace("between", "betwen"))
    assert (scene.railway.in_effect(), scene.found) == ([], [])


def test_a_crew_who_own_up_to_an_error_take_the_order_afresh_with_no_finding(scene):
    scene.write(replace(scene.hear_the_order(), number="8"))
    assert "Write NOT ISSUED" in scene.say("I have made an error in my copy, over")
    assert scene.finish_as_model().passed
    assert scene.found == []


def test_speak_slower_has_the_order_dictated_again_more_slowly(scene):
    scene.hear_the_order()
    first = scene.attempt.tick - next(e.tick for e in scene.attempt.events if hasattr(e, "stage"))
    asked = scene.attempt.tick
    assert scene.say("Speak slower, over").startswith("Train Order Number seven.")
    assert scene.attempt.tick - asked > first * 1.3
    assert len(scene.railway.book) == 1


def test_a_copy_cannot_be_altered_once_it_has_been_read_back(scene):
    order = scene.hear_the_order()
    scene.write(order)
    scene.say(read_back(order))
    with pytest.raises(RefusedError, match="cannot be altered"):
        scene.attempt.command(Write.of(replace(order, text="Proceed to SALTIA"), sheet=0))


def test_nonsense_is_never_guessed_at(scene):
    scene.model_until_short_of("whistle-sign", 200)
    assert scene.say("lovely morning for it, over") == "I did not understand. Say again, over."


@pytest.mark.parametrize("habit", ["miscopies", "misreads-once"])
def test_a_simulated_crew_recovers_from_its_own_slip(habit):
    scene = set_scene(stand_in=[habit])
    scene.until(lambda: scene.attempt.result)
    assert scene.attempt.result.passed
    assert scene.found[0] == ("hrsa/11/5", "minor")
