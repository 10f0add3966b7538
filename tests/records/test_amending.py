from datetime import UTC, date, datetime

import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.utils import timezone

from simulator.records import amending
from simulator.records.competence import register_on, years_after
from simulator.records.models import CompetenceRecord, Status
from simulator.records.models.competence import status_is
from simulator.records.requirements import Needs, require
from tests.records.people import ago, entry, sign, statuses, theory
from tests.support import sit


def correct(record, actor, assessed_on, years=3):
    dates = {"assessed_on": assessed_on, "due_on": years_after(assessed_on, years)}
    return amending.correct(record, actor, **dates, assessor_name="Sample", reason="A typing slip")


def test_withdrawal_and_reinstatement_keep_the_due_date_and_the_past(trainee, administrator):
    first = entry(trainee, ago(100))
    amending.withdraw(trainee, "driver", administrator, on=ago(50), reason="An incident")
    back = amending.reinstate(trainee, "driver", administrator, on=ago(20), reason="Cleared")
    told = [statuses(trainee, ago(days)) for days in (101, 51, 50, 21, 20)]
    assert told == [[], ["current"], ["withdrawn"], ["withdrawn"], ["current"]]
    assert back.due_on == first.due_on


def test_what_has_expired_cannot_be_reinstated(trainee, administrator):
    entry(trainee, ago(1200))
    amending.withdraw(trainee, "driver", administrator, on=ago(500), reason="Moved away")
    with pytest.raises(ValidationError, match="fresh assessment"):
        amending.reinstate(trainee, "driver", administrator, on=ago(0), reason="Came back")


def test_a_correction_holds_for_every_date_and_keeps_the_wrong_entry(trainee, administrator):
    wrong = entry(trainee, ago(100), kind="imported")
    correct(wrong, administrator, ago(1200))
    assert [statuses(trainee, ago(days)) for days in (1000, 0)] == [["current"], ["expired"]]
    assert CompetenceRecord.objects.get(pk=wrong.pk).assessed_on == ago(100)
    with pytest.raises(ValidationError, match="corrected already"):
        correct(wrong, administrator, ago(5))


def test_a_correction_neither_lifts_a_withdrawal_nor_leaves_an_old_due_date(trainee, administrator):
    wrong = entry(trainee, ago(0), kind="imported")
    amending.withdraw(trainee, "driver", administrator, on=ago(0), reason="An incident")
    right = correct(wrong, administrator, ago(0), years=1)
    assert statuses(trainee) == ["withdrawn"]
    amending.reinstate(trainee, "driver", administrator, on=ago(0), reason="Cleared")
    assert register_on(ago(0))[0].record.due_on == right.due_on


def test_striking_out_brings_back_the_entry_before(trainee, administrator):
    entry(trainee, ago(1200))
    wrong = entry(trainee, ago(10))
    amending.withdraw(trainee, "driver", administrator, on=ago(5), reason="Query")
    amending.reinstate(trainee, "driver", administrator, on=ago(4), reason="Answered")
    amending.strike_out(wrong, administrator, reason="It was a namesake's")
    assert [statuses(trainee, ago(days)) for days in (10, 5, 0)] == [
        ["expired"],
        ["withdrawn"],
        ["expired"],
    ]


def test_no_correction_outlasts_the_interval_or_overtakes_a_withdrawal(trainee, administrator):
    require(["prr"], "driver", Needs(1, (), observed=True), administrator)
    old = entry(trainee, ago(900), kind="imported", due_on=years_after(ago(900), 1))
    with pytest.raises(ValidationError, match="It must fall due"):
        correct(old, administrator, ago(900))
    entry(trainee, ago(300))
    amending.withdraw(trainee, "driver", administrator, on=ago(100), reason="An incident")
    with pytest.raises(ValidationError, match="after it was withdrawn"):
        correct(old, administrator, ago(100), years=1)


def test_a_result_entered_wrongly_can_be_struck_out(trainee, assessor):
    theory(trainee, assessor, days_ago=300)
    theory(trainee, assessor)
    amending.retract(trainee.theory_results.first(), assessor, reason="The wrong date")
    assert sign(sit(trainee), assessor).assessed_on == ago(300)
    with pytest.raises(ValidationError, match="A competence rests on it"):
        amending.retract(trainee.theory_results.last(), assessor, reason="Too late")


def test_nobody_amends_their_own_record(administrator):
    own = entry(administrator, ago(1200), withdrawn=True)
    for act in [
        lambda: correct(own, administrator, ago(1)),
        lambda: amending.strike_out(own, administrator, reason="Mine"),
        lambda: amending.reinstate(
            administrator, "driver", administrator, on=ago(0), reason="Mine"
        ),
        lambda: amending.add_credential(administrator, administrator, name="A", obtained_on=ago(0)),
    ]:
        with pytest.raises(PermissionDenied):
            act()


def test_the_database_and_the_model_agree_on_status(trainee):
    records = [entry(trainee, ago(0), due_on=ago(days)) for days in (1, 0, -90, -91)]
    records.append(entry(trainee, ago(0), withdrawn=True))
    for status in Status:
        found = set(CompetenceRecord.objects.filter(status_is(status, ago(0))))
        assert found == {each for each in records if each.status_on(ago(0)) == status}


def test_a_day_ends_at_midnight_in_adelaide(trainee, command, monkeypatch):
    entry(trainee, date(2024, 3, 14))
    for minute, status in [(29, "due"), (30, "expired")]:
        now = datetime(2027, 3, 14, 13, minute, tzinfo=UTC)
        monkeypatch.setattr(timezone, "now", lambda now=now: now)
        assert f",{status}," in command("register")
