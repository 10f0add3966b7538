"""Read-backs written out in full, apart from any generator."""

import pytest

from simulator.phrases.readback import mark
from tests.support import PLACES

SALTIA = "Proceed from SALTIA Main Line to MP 247.5"
CROSS = (
    "Proceed from PT AUGUSTA Main Line to WOOLSHED FLAT Goods Loop. Cross Train No 1552 Loco W934"
)
VICTOR = "TO 24 is cancelled at GOOLWA. Now proceed to VICTOR HARBOUR Yard Limit. TSR 15 km/h at KP 120.5"
NOTE = "Shunt as required at SUMMIT. Note SUMMIT is unattended. Do not enter SUMMIT Goods Siding"


@pytest.mark.parametrize(
    ("issued", "heard"),
    [
        (
            SALTIA,
            "I read back, proceed from Saltia S A L T I A main line to milepost two four seven point five, over",
        ),
        (SALTIA, "PROCEED FROM SALTIA S-A-L-T-I-A MAINLINE TO M.P. 247.5."),
        (
            SALTIA,
            "proceed from saltia, I spell sierra alpha lima tango india alpha, main line to mile post 2 4 7 point 5",
        ),
        (
            SALTIA,
            "Proceed from Saltia s.a.l.t.i.a. Main Line to mike papa TOO FO-wer SEV-en point FI-yiv",
        ),
        (SALTIA, "proceed from saltia s a l t i a main line to MP two for seven decimal five out"),
        (
            SALTIA,
            "Train Control, Driver of Train one five five one receives you. I read back: Proceed from SALTIA S A L T I A Main Line to MP247.5, over",
        ),
        (
            SALTIA,
            "Control, this is 1551, reading back. Proceed\u00a0from\tSALTIA S A L T I A\nMain Line to MP 247½. Driver 1551 over",
        ),
        (
            CROSS,
            "proceed from port augusta P O R T A U G U S T A main line to woolshed W O O L S H E D flat F L A T goods loop cross train one five five two locomotive whisky nine-er thuh-ree four",
        ),
        (
            CROSS,
            "Proceed from PT AUGUSTA P T A U G U S T A Main Line to Woolshed Flat W-O-O-L-S-H-E-D F-L-A-T Goods Loop, cross train number 1552, loco W 934",
        ),
        (
            VICTOR,
            "train order two four is cancelled at goolwa g o o l w a now proceed to victor harbour victor india charlie tango oscar romeo hotel alpha romeo bravo oscar uniform romeo yard limit T S R one five kilometres per hour at kilometre post one two zero point five",
        ),
        (
            VICTOR,
            "T O too four is cancelled at Goolwa G double O L W A now proceed to Victor Harbor V I C T O R H A R B O R yard limit temporary speed restriction 15 km/h at K P one two ZEE-roh point five",
        ),
        ("Report through DEVILS PEAK", "report through Devil’s Peak D E V I L S P E A K"),
        ("Return to MP 240.0 by 0930 Hrs", "return to milepost 240.0 by 09:30 hours"),
        (
            "Proceed to MP 240.0 Yard Limit, Loco W933",
            "proceed to MP 240.0 yard limits loco double u 933",
        ),
        ("Stop at Milepost 240.0", "stop at MP 240.0"),
    ],
)
def test_a_right_read_back_is_correct_and_faultless(issued, heard):
    marked = mark(issued, heard, PLACES)
    assert (marked.verdict, marked.differences, marked.faults) == ("correct", [], ())


@pytest.mark.parametrize(
    ("issued", "right", "wrong"),
    [
        (SALTIA, "247.5", "274.5"),
        (SALTIA, "247.5", "2475"),
        (SALTIA, "247.5", "247"),
        (SALTIA, "247.5", "247.55"),
        (SALTIA, "247.5", "247.5 5"),
        (SALTIA, "247.5", "two four seven point five two"),
        (SALTIA, "MP", "KP"),
        (SALTIA, "SALTIA", "SUMMIT"),
        (SALTIA, "SALTIA", "SALITA"),
        (SALTIA, "SALTIA", "SALTIA S A L T A I"),
        (SALTIA, "SALTIA", "SALTIA S A L T I"),
        (SALTIA, "SALTIA", "SALTIA S A L T I A A"),
        (SALTIA, "Main Line", "Siding"),
        (SALTIA, "Main Line", "Mian Line"),
        (SALTIA, "Main Line ", ""),
        (SALTIA, "Proceed", "Do not proceed"),
        (SALTIA, "Proceed", "Negative, proceed"),
        (SALTIA, "Proceed", "Don't proceed"),
        (SALTIA, "Proceed", "5 Proceed"),
        (SALTIA, "Proceed", "Procede"),
        (SALTIA, "from SALTIA Main Line to MP 247.5", "from MP 247.5 to SALTIA Main Line"),
        (SALTIA, "from SALTIA Main Line to MP 247.5", "to MP 247.5 from SALTIA Main Line"),
        (SALTIA, SALTIA, ""),
        (SALTIA, SALTIA, "roger, over"),
        (CROSS, "1552", "1525"),
        (CROSS, "W934", "W933"),
        (CROSS, "W934", "N934"),
        (CROSS, "W934", "W934 Train 1554 over"),
        (CROSS, "Loop", "Siding"),
        (CROSS, "Cross", "Pass"),
        (CROSS, "PT AUGUSTA", "PT ELLIOT"),
        (CROSS, ". Cross Train No 1552 Loco W934", " over"),
        (VICTOR, "GOOLWA", "GOOLWA DEPOT"),
        (VICTOR, "km/h", "MPH"),
        (VICTOR, "15", "fifty"),
        (VICTOR, "15", ".15"),
        (VICTOR, "TO 24", "TOA 24"),
        (VICTOR, "is cancelled", "is not cancelled"),
        (NOTE, "unattended", "attended"),
        (NOTE, "Do not enter", "Do enter"),
        (NOTE, "Shunt", "No shunt"),
        ("Proceed from Train 1552 to SUMMIT", "1552 to", "one five five to"),
        ("Proceed to MP 205", "205", "twenty five"),
        ("Pass Signal 1 5 MPH", "1 5", "15"),
        ("Stop at SUMMIT Up End YLS", "Up", "Down"),
    ],
)
def test_a_change_of_meaning_is_incorrect(issued, right, wrong):
    assert right in issued
    assert mark(issued, issued.replace(right, wrong, 1), PLACES).verdict == "incorrect"


@pytest.mark.parametrize(
    ("issued", "right", "slip"),
    [
        (NOTE, "required", "requried"),
        (NOTE, "Note", "Ntoe"),
        (NOTE, "as required", "required"),
        (SALTIA, "from", "form"),
        (SALTIA, "to MP", "to the MP"),
    ],
)
def test_what_may_be_only_a_slip_is_left_to_an_assessor(issued, right, slip):
    assert mark(issued, issued.replace(right, slip, 1), PLACES).verdict == "unsure"


def test_a_slip_does_not_hide_a_real_error():
    assert mark(SALTIA, "Proceed form SALTIA Main Line to MP 247.6", PLACES).verdict == "incorrect"


@pytest.mark.parametrize(
    ("issued", "heard", "rule"),
    [
        ("TSR 25 km/h", "TSR twenty five kilometres per hour", "hrsa/7/2.1"),
        ("TSR 10 MPH", "TSR ten miles an hour", "hrsa/7/2.1"),
        ("Cross Train 1552", "cross train fifteen fifty-two", "hrsa/7/2.1"),
        ("Cross Train 1552", "cross train one double five two", "hrsa/7/2.1"),
        ("Cross Train 1552", "cross train one thousand five hundred and fifty two", "hrsa/7/2.1"),
        ("Stop at MP 239.5", "stop at MP two hundred and thirty nine and a half", "hrsa/7/2.1"),
        ("Stop at SUMMIT", "stop at Summit", "hrsa/7/2.2"),
        ("Stop at WOOLSHED FLAT", "stop at Woolshed W O O L S H E D Flat", "hrsa/7/2.2"),
        ("Stop at MP 240.0", "stop at MP 240.0 over and out", "hrsa/7/3.4"),
    ],
)
def test_procedure_is_faulted_apart_from_content(issued, heard, rule):
    marked = mark(issued, heard, PLACES)
    assert (marked.verdict, [fault.rule for fault in marked.faults]) == ("correct", [rule])


def test_differences_name_what_was_issued_and_what_was_heard():
    marked = mark(SALTIA, "proceed from Saltia to milepost two seven four point five", PLACES)
    assert [str(each) for each in marked.differences] == [
        '"Main Line" was left out',
        '"two seven four point five" in place of "247.5"',
    ]


def test_a_long_and_hopeless_read_back_still_accounts_for_every_term():
    issued = f"{CROSS}. " * 20
    marked = mark(issued, "lorem ipsum 9 " * 500, PLACES)
    assert marked.verdict == "incorrect"
    assert "".join(pair.issued for pair in marked.pairs).count("1552") == 20
