import pytest

from simulator.engine.train import Reverser, Train
from simulator.engine.units import Heading
from tests.support import CURRICULUM

W933 = CURRICULUM.lines["prr"].units[0]
TWENTY_MPH = 8_940
ONE_IN_SIXTY = 163


def running(cars=4, facing=Heading.DOWN, **state):
    defaults = {"speed": TWENTY_MPH, "brake": 0, "braking": 0, "reverser": Reverser.FORWARD}
    return Train("1551", W933, cars, 0, facing, **defaults | state)


def after(train, ticks, pull=0):
    for _ in range(ticks):
        train.advance(pull)
    return train


def test_length_and_mass_include_the_cars():
    train = running()
    assert (train.length, train.tonnes, train.rear) == (66_900, 188, -66_900)


def test_the_brake_takes_four_seconds_to_come_fully_on():
    train = running(brake=4)
    assert after(train, 15).braking < 600
    assert after(train, 1).braking == 600


def test_a_full_service_stop_from_twenty_mph_takes_about_eighty_metres():
    train = after(running(brake=4), 200)
    assert (train.speed, round(train.front, -4)) == (0, 80_000)


def test_stopping_takes_longer_downhill_and_less_in_emergency():
    level, downhill = after(running(brake=4), 200), after(running(brake=4), 200, ONE_IN_SIXTY)
    assert after(running(brake=5), 200).front < level.front < downhill.front


def test_a_heavier_train_gathers_speed_more_slowly():
    light, heavy = (after(running(cars, speed=0, power=4), 40) for cars in (1, 8))
    assert light.speed > heavy.speed > 0


@pytest.mark.parametrize(("brake", "rolls_back"), [(0, True), (2, False)])
def test_only_the_brake_holds_a_train_on_a_grade(brake, rolls_back):
    train = after(running(speed=0, brake=brake, braking=brake * 150), 40, -ONE_IN_SIXTY)
    assert (train.front < 0) is rolls_back


def test_up_and_down_trains_behave_alike():
    down = after(running(power=2), 99, -ONE_IN_SIXTY)
    up = after(running(power=2, facing=Heading.UP), 99, ONE_IN_SIXTY)
    assert (up.front, up.speed) == (-down.front, down.speed)
