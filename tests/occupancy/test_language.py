"""Each form of order in HRSA sections 7, 12, 13, 14 and 17, and the ways of writing one badly."""

import pytest

from simulator.phrases.grammar import NotUnderstoodError, parse_order
from tests.occupancy.cases import broken, decide, order, work
from tests.support import PLACES

OTHER = "Train 1552 Loco W934"
RAILCAR = "Train No 1552 RC 428"

FORMS = [
    (
        "prr",
        "PA",
        "Proceed from PT AUGUSTA Main Line to QUORN End Yard Limits. Stop and report at STIRLING NORTH and WOOLSHED FLAT Report through DEVILS PEAK and SUMMIT. TSR 5 MPH over points at SALTIA.",
    ),
    (
        "shr",
        "PA",
        "Proceed from MT BARKER Main Line to VICTOR HARBOUR Yard Limits. Stop and report at STRATHALBYN, FINNISS and GOOLWA Report through BUGLE RANGES and PT ELLIOT. TSR 15 km/h over Up End points at FINNISS.",
    ),
    ("prr", "PA", "PROCEED from QUORN Yard Limit to SUMMIT Main Line"),
    ("prr", "PA", "Proceed from SUMMIT Down End YLS to QUORN Yard Limit"),
    ("prr", "PA", "Proceed from DEVIL'S PEAK to SUMMIT Down End YLS"),
    ("shr", "PA", "Proceed from MIDDLETON Crossing Loop to VICTOR HARBOR Yard Limit"),
    (
        "shr",
        "PA",
        "Proceed from GOOLWA Main Line to VICTOR HARBOUR Yard Limit Pass VICTOR HARBOUR Home Signal 1 at STOP. Note – VICTOR HARBOUR is unattended. Enter Yard Limits and shunt as required",
    ),
    (
        "prr",
        "PA",
        "Proceed from QUORN Yard Limit to PT AUGUSTA Main Line Shunt as required at WOOLSHED FLAT and PT AUGUSTA.",
    ),
    (
        "shr",
        "PA",
        "Proceed from GOOLWA Main Line to MT BARKER Main Line Shunt as required at GOOLWA DEPOT",
    ),
    (
        "prr",
        "PA",
        f"Proceed from QUORN Yard Limit to WOOLSHED FLAT Goods Loop Cross {OTHER} Note – Train 1552 is authorised to shunt as required at WOOLSHED FLAT Stop at WOOLSHED FLAT Up End YLS until admitted.",
    ),
    (
        "prr",
        "PA",
        f"Proceed from QUORN Yard Limit to SUMMIT Goods Siding Allow Train 1553 Loco W22 to pass. Cross {OTHER} also Cross Train 1554 Loco NM25",
    ),
    (
        "prr",
        "PA",
        f"Proceed from QUORN Yard Limit to SUMMIT Main Line Cross {OTHER} Train 1552 has been issued with TO 4 for SUMMIT Siding",
    ),
    ("prr", "PA", "Proceed from QUORN Yard Limit to SUMMIT Main Line Pass Train 1553 Loco W22"),
    ("shr", "PA", f"Proceed from MIDDLETON Main Line to VICTOR HARBOUR Yard Limit Cross {RAILCAR}"),
    (
        "prr",
        "PA",
        "Proceed from SALTIA Main Line to STIRLING NORTH Main Line Note TWA Worksite located between MP 250.0 and MP 250.5.",
    ),
    (
        "prr",
        "PA",
        "Guard In Charge Working is in effect. Proceed from QUORN Yard Limit to SUMMIT Main Line. Note Fire Patrol is following",
    ),
    (
        "shr",
        "PA",
        "Work Train Numbers 1551, 1555, and 1557 RC 428 from GOOLWA DEPOT Main Line to VICTOR HARBOUR Yard Limits Work Train Numbers 1552, 1556, and 1558 RC 334 from VICTOR HARBOUR Yard Limits to GOOLWA DEPOT Main Line",
    ),
    ("prr", "PA", "TO 9 is cancelled at WOOLSHED FLAT Main Line Now proceed to SALTIA Siding"),
    ("prr", "CPA", "Fulfil TO 9 then proceed from SUMMIT Main Line to WOOLSHED FLAT Main Line"),
    (
        "shr",
        "CPA",
        f"Proceed from GOOLWA Main Line to MIDDLETON Crossing Loop Cross {RAILCAR} After crossing Train 1552 proceed to VICTOR HARBOUR Yard Limits Report before departure from MIDDLETON Crossing Loop",
    ),
    (
        "shr",
        "CPA",
        f"Remain at VICTOR HARBOUR and Cross {RAILCAR} After crossing {RAILCAR} Proceed from VICTOR HARBOUR Yard Limit to MIDDLETON Main Line",
    ),
    (
        "prr",
        "CPA",
        f"Remain on PT AUGUSTA Main Line and Cross {OTHER} After crossing {OTHER} Proceed from PT AUGUSTA Main Line to WOOLSHED FLAT Main Line",
    ),
    (
        "shr",
        "WA",
        "Work as required between GOOLWA DEPOT Main Line and KP 108.500 Return to GOOLWA DEPOT Main Line by 1430 Hrs",
    ),
    (
        "prr",
        "WA",
        "Proceed from WOOLSHED FLAT Main Line to QUORN Yard Limit Work as required between MP 241.0 and MP 240.0",
    ),
    (
        "shr",
        "WA",
        "Shunt as required in MT BARKER Yard Limits Note – TOA in effect on MT BARKER Crossing Loop Do not enter MT BARKER Crossing Loop.",
    ),
    (
        "prr",
        "WA",
        f"TO 9 is cancelled at SUMMIT Main Line Now work as required between SUMMIT Main Line and MP 242.25 to recover {OTHER} to SUMMIT Main Line.",
    ),
    (
        "shr",
        "WA",
        "Proceed from STRATHALBYN Main Line to KP 62.500 where a portion of Train 1552 is secured and protected. Propel the remaining portion of Train 1552 to MT BARKER Main Line. Note Train 1552 is standing on MT BARKER Crossing Loop.",
    ),
    (
        "shr",
        "WA",
        "Work between STRATHALBYN Main Line and KP 62.500 where a portion of Train 1552 is secured and protected. Haul the remaining portion of Train 1552 to STRATHALBYN Goods Siding. Note Train 1552 is working between KP 62.00 and MT BARKER.",
    ),
    (
        "shr",
        "WA",
        f"Proceed from STRATHALBYN Main Line to KP 68.5 where {RAILCAR} is disabled and protected. Liaise with the crew of Train 1552 and propel Train 1552 to MT BARKER Main Line.",
    ),
    (
        "prr",
        "WA",
        f"Proceed from QUORN Yard Limit to MP 239.5 where {OTHER} is disabled and protected. Liaise with the crew of Train 1552 and haul Train 1552 to QUORN Yard Limit",
    ),
    (
        "prr",
        "WA",
        "TO 9 is cancelled at MP 253.5 Now set back from MP 253.5 to STIRLING NORTH Main Line Stop at MP 255.7 account TWA Worksite.",
    ),
    (
        "prr",
        "RA",
        f"TO 9 is CANCELLED at MP 238.2 Remain at MP 238.2 until the arrival of {OTHER} Place protection towards QUORN {OTHER} will provide assistance to SUMMIT Main Line.",
    ),
]


@pytest.mark.parametrize(("railway", "kind", "text"), FORMS)
def test_each_form_in_the_rulebook_is_understood_and_in_order(railway, kind, text):
    decision = decide(order(text), railway=railway)
    assert (decision["kind"], decision["findings"]) == (kind, [])


@pytest.mark.parametrize(("railway", "kind", "text"), FORMS)
def test_a_stray_word_anywhere_is_never_skipped(railway, kind, text):
    words = text.split()
    spoiled = (" ".join([*words[:at], "perhaps", *words[at:]]) for at in range(len(words) + 1))
    assert [each for each in spoiled if decide(order(each), railway=railway)["kind"]] == []


@pytest.mark.parametrize(
    ("text", "found", "expected"),
    [
        ("Proceed from QUORN Yard Limit to SUMIT", "SUMIT", "a location on this line"),
        ("Stop and reprot at SUMMIT", "reprot", '"stop and report at"'),
        ("Procede from QUORN to SUMMIT", "Procede", '"proceed"'),
        ("Proceed to SUMMIT. TSR 10 between MP 1 and MP 2", "between", "MPH or km/h"),
        ("Proceed from QUORN Yard Limit", "", '"to"'),
        ("Proceed to MP 1.2.3", "1.2.3", "a number"),
    ],
)
def test_what_is_not_understood_is_pointed_at_with_what_was_expected(text, found, expected):
    with pytest.raises(NotUnderstoodError) as caught:
        parse_order(text, PLACES)
    error = caught.value
    assert (error.found, error.before + error.found + error.after) == (found, text)
    assert expected in error.expected


GO = "Proceed from QUORN Yard Limit to SUMMIT Main Line"


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        (GO.replace("SUMMIT", "Summit"), "7/7.1.3"),
        (f"{GO}. TSR five MPH over points at SUMMIT", "7/7.1.4"),
        (f"{GO}. TSR ten MPH over points at SUMMIT", "7/7.1.4"),
        (GO.replace("Main Line", "ML"), "7/7.1.2"),
        (f"{GO}. Report thru SUMMIT", "7/7.1.2"),
        (GO.replace("to SUMMIT", "to the SUMMIT"), "11/3.2"),
        (GO.replace("Main Line", "(Main Line)"), "11/3.2"),
        (f"{GO}!", "7/7.1"),
        (GO.replace("Main Line", "Crossing Loop"), "12/7"),
        (GO.replace(" Main Line", ""), "12/7"),
        (GO.replace("SUMMIT Main Line", "KP 239.0"), "10/4.7"),
        (GO.replace("SUMMIT Main Line", "MP 293.0"), "12/7"),
        (GO.replace("SUMMIT", "GOOLWA"), "11/3.2"),
        (GO.replace("SUMMIT Main Line", "DEVILS PEAK Up End YLS"), "12/4.3"),
        (f"{GO}. TSR 15 km/h over points at SUMMIT", "10/4.5"),
        (f"{GO}. Report through SALTIA", "12/9"),
        (f"{GO}. Guard in Charge Working is in effect", "12/5.4.2"),
        (f"{GO} then proceed from SALTIA Main Line to PT AUGUSTA Main Line", "12/7"),
        ("Proceed to SUMMIT Main Line", "12/7"),
        ("Proceed from SUMMIT Main Line to SUMMIT Main Line", "12/7"),
        ("Report through SUMMIT", "12/7"),
        ("Proceed from SUMMIT Main Line to QUORN Main Line", "12/7.2"),
        (
            "Proceed from SUMMIT Main Line to QUORN Yard Limit. Pass Outer Home Signal at STOP",
            "9/11.1.1",
        ),
        ("Set back from MP 238.0 to QUORN Yard Limit", "14/3"),
        ("", "11/3.2"),
        (f"{GO}. " * 30, "11/3.2"),
    ],
)
def test_an_order_out_of_form_is_refused_for_its_clause(text, rule):
    assert broken(order(text))[0] == rule


def test_guard_in_charge_working_is_for_the_pichi_richi_railway_only():
    text = (
        "Guard in Charge Working is in effect. Proceed from GOOLWA Main Line to MIDDLETON Main Line"
    )
    assert broken(order(text), railway="shr") == ["12/5.4"]


@pytest.mark.parametrize("space", ["id", "train", "unit"])
def test_every_space_must_be_filled(space):
    assert broken(order(GO) | {space: " "}) == ["11/3.3"]


def test_a_number_in_use_cannot_be_used_again_for_the_same_kind():
    elsewhere = order("Proceed from SALTIA Main Line to PT AUGUSTA Main Line", "1553", number=7)
    assert broken(order(GO, number="07"), elsewhere) == ["11/3.2"]
    assert broken(work("TWA", "MP 237", "MP 238", number=7), elsewhere) == []


@pytest.mark.parametrize(
    ("form", "rule"),
    [
        (work("TWA", "MP 239", "MP 241"), "17/7"),
        (work("TWA", "MP 239", "MP 240"), "17/7"),
        (work("TOA", "MP 237", "MP 237"), "12/7"),
        (work("TOA", "MP 237", "the bridge"), "12/7"),
        (work("TOA", "KP 237", "KP 238"), "10/4.7"),
        (work("TWA", "MP 237", "MP 238", purpose="travel"), "12/6.1.3"),
    ],
)
def test_a_track_work_form_out_of_form(form, rule):
    assert broken(form) == [rule]
