from datetime import date, timedelta

import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.utils import timezone

from simulator.records import assessing
from simulator.records.competence import register_on, years_after
from simulator.records.exports import register_csv
from simulator.records.models import Mode, Run, Worker
from tests.records.people import entry, mark_all, sign, theory
from tests.support import give_up, sit


def test_29_february_falls_due_on_28_february():
    assert years_after(date(2024, 2, 29), 3) == date(2027, 2, 28)


@pytest.mark.parametrize(
    ("day", "statuses"),
    [
        (date(2024, 3, 13), []),
        (date(2024, 3, 14), ["current"]),
        (date(2026, 12, 13), ["current"]),
        (date(2026, 12, 14), ["due"]),
        (date(2027, 3, 14), ["due"]),
        (date(2027, 3, 15), ["expired"]),
    ],
)
def test_status_is_due_from_90_days_before_through_the_due_date(trainee, day, statuses):
    entry(trainee, date(2024, 3, 14))
    assert [each.status for each in register_on(day)] == statuses


def test_a_later_entry_does_not_change_what_the_register_said_before_it(trainee):
    entry(trainee, date(2024, 3, 14))
    entry(trainee, date(2024, 3, 14), effective_on=date(2025, 6, 1), withdrawn=True)
    days = [date(2025, 5, 31), date(2025, 6, 1)]
    assert [register_on(day)[0].status for day in days] == ["current", "withdrawn"]


def test_both_halves_are_needed_and_the_period_runs_from_the_earlier(trainee, assessor):
    assert theory(trainee, assessor, days_ago=40) is None
    record = sign(sit(trainee), assessor)
    sat_on = timezone.localdate() - timedelta(days=40)
    assert (record.assessed_on, record.due_on) == (sat_on, years_after(sat_on, 3))
    assert (record.assessor_name, record.assessor_qualifications) == ("Test Assessor", "Cert IV")


def test_an_earlier_practical_sets_the_period_too(trainee, assessor):
    run = sit(trainee)
    Run.objects.update(finished_at=run.finished_at - timedelta(days=10))
    assert sign(Run.objects.get(), assessor) is None
    assert theory(trainee, assessor).assessed_on == timezone.localdate(
        Run.objects.get().finished_at
    )


@pytest.mark.parametrize(
    "paper", [{"passed": False}, {"competency": "guard"}, {"days_ago": 3 * 366}]
)
def test_a_failed_unrelated_or_stale_paper_is_not_the_theory_half(trainee, assessor, paper):
    sign(sit(trainee), assessor)
    assert theory(trainee, assessor, **paper) is None


def test_a_later_failure_outweighs_an_earlier_pass(trainee, assessor):
    sign(sit(trainee), assessor)
    sign(give_up(trainee), assessor, passed=False)
    assert theory(trainee, assessor) is None


def test_evidence_is_used_once(trainee, assessor):
    sign(sit(trainee), assessor)
    assert theory(trainee, assessor) is not None
    assert theory(trainee, assessor) is None


def test_a_practice_run_cannot_be_signed(trainee, assessor):
    with pytest.raises(ValidationError, match="Only a finished assessment"):
        sign(give_up(trainee, Mode.PRACTISE), assessor)


def test_nobody_assesses_themselves(assessor):
    with pytest.raises(PermissionDenied):
        sign(give_up(assessor), assessor)
    with pytest.raises(PermissionDenied):
        theory(assessor, assessor)


def test_two_assessors_cannot_overwrite_each_other(trainee, assessor):
    second = Worker.objects.create(username="second", name="Second Assessor", is_assessor=True)
    run = give_up(trainee)
    mark_all(run, assessor)
    with pytest.raises(ValidationError, match="Test Assessor has already marked"):
        mark_all(run, second)
    assessing.sign_off(run, assessor, passed=False)
    with pytest.raises(ValidationError, match="Test Assessor has already signed"):
        assessing.sign_off(run, second, passed=True, comment="Fine by me")


def test_overruling_takes_a_reason_and_a_wrong_read_back_withdraws_the_suggested_pass(
    trainee, assessor
):
    run = sit(trainee)
    read_back = run.read_backs.get()
    with pytest.raises(ValidationError, match="Mark every read-back"):
        assessing.sign_off(run, assessor, passed=True)
    with pytest.raises(ValidationError, match="give a reason"):
        assessing.mark_read_back(read_back, assessor, [0, 1])
    mark = assessing.mark_read_back(read_back, assessor, [0, 1], "Not their own words")
    assert (read_back.suggested, mark.correct) == ("correct", False)
    with pytest.raises(ValidationError, match="give a reason"):
        assessing.sign_off(run, assessor, passed=True)


def test_history_cannot_be_rewritten(trainee):
    record = entry(trainee, date(2024, 3, 14))
    with pytest.raises(TypeError, match="cannot be changed"):
        record.save()
    with pytest.raises(TypeError, match="cannot be deleted"):
        record.delete()


def test_a_name_stays_text_in_a_spreadsheet(trainee):
    Worker.objects.update(name='=HYPERLINK("x"), A')
    entry(trainee, date(2024, 3, 14))
    assert register_csv(date(2025, 1, 1)).splitlines() == [
        "name,worker_number,email,competency,assessed_on,due_on,status,assessor",
        '"\'=HYPERLINK(""x""), A",0042,,driver,2024-03-14,2027-03-14,current,',
    ]
