import pytest

from simulator.phrases.acts import Act
from simulator.phrases.calls import understand
from simulator.phrases.parties import CONTROL, driver_of
from tests.support import PLACES

DRIVER = driver_of("1551")


@pytest.mark.parametrize(
    ("speech", "called", "caller"),
    [
        ("Train Control, Driver of Train 1551 calls, over", CONTROL, DRIVER),
        ("train control the driver of one five five one receives you over", CONTROL, DRIVER),
        ("Control, this is Train No 1551, over", CONTROL, DRIVER),
        ("Driver 1551 to Control over", CONTROL, DRIVER),
        ("1551 calling train control", CONTROL, DRIVER),
        ("Driver of Train 1551 receiving, over", None, DRIVER),
        ("Driver of Train 1552, Driver of Train 1551 calls, over", driver_of("1552"), DRIVER),
        ("Ready to copy, over", None, None),
    ],
)
def test_who_is_calling_whom(speech, called, caller):
    message = understand(speech, PLACES)
    assert (message.called, message.caller) == (called, caller)


@pytest.mark.parametrize(
    ("speech", "acts"),
    [
        ("ready to copy", {Act.READY}),
        ("not ready yet", {Act.STANDBY}),
        ("arrived complete at Summit", {Act.ARRIVED, Act.COMPLETE}),
        ("we have not yet arrived at Summit", set()),
        ("we haven't arrived", set()),
        ("the train is not complete", {Act.INCOMPLETE}),
        ("order 7 is not fulfilled", set()),
        ("that is not correct", {Act.NEGATIVE}),
        ("say again", {Act.SAY_AGAIN}),
        ("I say again, ready", {Act.READY}),
    ],
)
def test_what_a_message_does(speech, acts):
    assert understand(speech, PLACES).acts == acts


def test_the_facts_in_a_report():
    message = understand(
        "stopped at Summit S U M M I T up end yard limit sign at 10:24, "
        "train order twenty seven fulfilled, over and out",
        PLACES,
    )
    assert (message.places, message.at_yard_limit, message.time) == (["SUMMIT"], True, "1024")
    assert (message.orders, message.said_whole, message.ending) == (["27"], ("27",), "over and out")
