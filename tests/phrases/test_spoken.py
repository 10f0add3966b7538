import pytest

from simulator.phrases.forms import OrderForm
from simulator.phrases.spoken import phrases, speak
from tests.support import PLACES


@pytest.mark.parametrize(
    ("written", "spoken"),
    [
        ("MP 239.5", "Milepost two three nine point five"),
        ("TO 11 to PT ELLIOT", "Train Order one one to PORT ELLIOT, P-O-R-T E-L-L-I-O-T"),
        ("Loco NSU52, RC 428", "Loco N S U five two, Rail Car four two eight"),
        ("TSR 15 km/h", "Temporary Speed Restriction one five kilometres per hour"),
    ],
)
def test_spoken_form(written, spoken):
    assert speak(written, PLACES) == spoken


def test_dictation_pauses_between_phrases():
    written = "Proceed from QUORN Yard Limit to MP 238.0\nReport through SUMMIT"
    assert [written[start:end] for _, start, end in phrases(written, PLACES)] == [
        "Proceed from QUORN Yard Limit",
        "to MP 238.0",
        "Report through SUMMIT",
    ]


@pytest.mark.parametrize(("unit", "said"), [("W933", "Loco W933"), ("RC 428", "RC 428")])
def test_the_heading_of_a_form_is_part_of_its_wording(unit, said):
    form = OrderForm("7", "1551", unit, "QUORN", "Remain at QUORN")
    assert form.wording == f"Train Order No 7. Train No 1551, {said}, at QUORN.\nRemain at QUORN"
