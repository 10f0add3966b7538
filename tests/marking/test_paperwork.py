from dataclasses import replace

import pytest

from simulator.engine.commands import WriteTime
from simulator.phrases.forms import OrderForm
from simulator.phrases.spoken import speak
from tests.support import PLACES, set_scene

CALL = "Train Control, Driver of Train 1551"


@pytest.mark.parametrize(
    ("change", "found"),
    [
        (lambda form: form, []),
        (lambda form: replace(form, text=form.text.replace("MP 237.2", "Milepost 237.2")), []),
        (
            lambda form: replace(form, text=form.text.replace("between", "betwen")),
            [("hrsa/11/4", "minor")],
        ),
        (lambda form: replace(form, at="Quorn"), [("hrsa/7/7.1.3", "minor")]),
        (lambda form: replace(form, number="seven"), [("hrsa/7/7.1.4", "minor")]),
        (
            lambda form: replace(form, text=form.text.replace("10 MPH", "15 MPH")),
            [("hrsa/11/4", "critical")],
        ),
        (lambda form: OrderForm(), [("hrsa/11/4", "critical")]),
    ],
)
def test_the_copy_is_judged_apart_from_the_read_back(change, found):
    scene = set_scene()
    order = scene.hear_the_order()
    scene.write(change(order))
    scene.say(f"{speak(order.wording, PLACES)}, over")
    assert scene.found == found


def test_the_time_on_the_copy_must_be_the_one_given():
    scene = set_scene()
    scene.model_until_short_of("whistle-sign", 100)
    scene.attempt.command(WriteTime(sheet=0, time="1126"))
    scene.finish_as_model()
    assert scene.found == [("hrsa/11/3.3", "minor")]


def stopped_at(limit):
    scene = set_scene(limit=limit)
    scene.model_until_short_of("yard-entry", 200)
    scene.model_until(lambda: not scene.train.speed)
    return scene


@pytest.mark.parametrize(
    ("limit", "report", "is_true"),
    [
        ("SUMMIT Main Line", "arrived complete at Summit", True),
        ("SUMMIT Main Line", "in clear at Summit", True),
        ("SUMMIT Main Line", "arrived complete at Saltia", False),
        ("SUMMIT Up End YLS", "stopped at Summit Up End yard limit sign", True),
        ("SUMMIT Up End YLS", "arrived at Summit Up End YLS", True),
        ("SUMMIT Up End YLS", "stopped at milepost 239.6", True),
        ("SUMMIT Up End YLS", "stopped at Summit Down End YLS", False),
        ("SUMMIT Up End YLS", "stopped at milepost 238", False),
        ("SUMMIT Up End YLS", "arrived complete at Summit", False),
        ("SUMMIT Up End YLS", "arrived within yard limits at Summit", False),
        ("SUMMIT Up End YLS", "in clear at Summit YLS", False),
    ],
)
def test_arrival_is_reported_only_from_within_yard_limits(limit, report, is_true):
    scene = stopped_at(limit)
    scene.say(f"{CALL}, {report}, over")
    assert scene.found == ([] if is_true else [("hrsa/12/9", "critical")])


def test_the_report_and_the_fulfilment_can_go_in_one_message():
    scene = stopped_at("SUMMIT Main Line")
    scene.endorse(0, "FULFILLED")
    scene.say(f"{CALL}, arrived complete at Summit, Train Order 7 fulfilled, over")
    scene.wait(2)
    assert (scene.attempt.result.passed, scene.found) == (True, [])


def test_telling_train_control_does_not_replace_writing_fulfilled():
    scene = stopped_at("SUMMIT Main Line")
    scene.say(f"{CALL}, arrived complete at Summit, Train Order 7 fulfilled, over")
    assert (scene.attempt.end().passed, scene.found) == (False, [("hrsa/11/8.1", "critical")])


def test_the_wrong_order_number_is_queried():
    scene = stopped_at("SUMMIT Main Line")
    assert scene.say(f"{CALL}, Train Order 9 fulfilled, over").startswith("You hold no order")
    assert len(scene.railway.in_effect()) == 1


@pytest.mark.parametrize(
    ("answer", "rules"),
    [
        (f"{CALL} receives you, over", []),
        ("Receiving, over", ["hrsa/7/3.3"]),
        ("Driver of Train 1551, Train Control, over", ["hrsa/7/3.3"]),
        (f"{CALL} receives you", ["hrsa/7/2.4"]),
        (f"{CALL} receives you, over and out", ["hrsa/7/3.4"]),
        ("Train Control, Driver of Train fifteen fifty one receives you, over", ["hrsa/7/2.1"]),
    ],
)
def test_radio_procedure_in_answering(answer, rules):
    scene = set_scene()
    scene.until(lambda: scene.railway.radio.last)
    scene.say(answer)
    assert scene.found == [(rule, "minor") for rule in rules]
