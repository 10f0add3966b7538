import pytest

from curriculum.schema.scenario import Restriction
from simulator.engine.layout import layout_of
from simulator.engine.lineside import Lineside
from simulator.engine.units import Heading
from tests.support import CURRICULUM

PRR, SHR = (layout_of(CURRICULUM.lines[slug]) for slug in ("prr", "shr"))


def approach(layout, name, heading):
    """Metres from the location's figure to each thing met on the way through it."""
    at = layout.places[name].at
    features = Lineside(layout, []).ahead(at - heading * 1_450_000, heading, 1_760_000)
    kept = (each for each in features if each.place == name)
    return [(each.kind.value, (each.at - at) * heading // 1000) for each in kept]


@pytest.mark.parametrize("heading", Heading)
def test_the_signs_at_a_crossing_location(heading):
    assert approach(PRR, "SUMMIT", heading) == [
        ("location-ahead", -1400),
        ("yard-entry", -300),
        ("facing-points", -180),
        ("clearance-point", -140),
        ("clearance-point", 140),
        ("trailing-points", 180),
        ("yard-exit", 300),
    ]


def test_quorn_has_signals_in_place_of_location_ahead_and_yard_limit_signs():
    assert approach(PRR, "QUORN", Heading.UP)[:4] == [
        ("distant-signal", -1400),
        ("territory-end", -300),
        ("home-signal", -300),
        ("home-signal", -200),
    ]


def test_a_control_point_has_no_yard():
    assert approach(SHR, "PT ELLIOT", Heading.DOWN) == [
        ("location-ahead", -1100),
        ("control-point", 0),
    ]


def test_a_tsr_is_signed_1000_metres_ahead_in_both_directions():
    tsr = Restriction.model_validate({"from": "75", "to": "75.2", "speed": 15})
    signs = [each for each in Lineside(SHR, [tsr]).features if each.kind.startswith("tsr")]
    assert [(each.kind.value, each.at // 1000, each.faces.name, each.figure) for each in signs] == [
        ("tsr-ahead", 74_000, "DOWN", 15),
        ("tsr-start", 75_000, "DOWN", 15),
        ("tsr-end", 75_000, "UP", 50),
        ("tsr-end", 75_200, "DOWN", 50),
        ("tsr-start", 75_200, "UP", 15),
        ("tsr-ahead", 76_200, "UP", 15),
    ]


def test_a_feature_is_passed_once_however_the_steps_fall():
    lineside, sign = Lineside(PRR, []), PRR.places["SUMMIT"].yard.low
    steps = [(sign - 5, sign), (sign, sign + 5)]
    assert [[each.kind for each in lineside.swept(*step)] for step in steps] == [[], ["yard-entry"]]
