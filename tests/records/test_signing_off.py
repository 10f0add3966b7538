import pytest
from django.core.exceptions import PermissionDenied, ValidationError

from simulator.records import amending, assessing
from simulator.records.competence import decide, evidence_for, register_on, years_after
from simulator.records.models import Candidate, Run, Site, Worker
from simulator.records.requirements import Needs, Requirements, require
from tests.records.people import ago, entry, sign, statuses, theory
from tests.support import FIRST, give_up, sit

BOTH = ["prr", "shr"]


def observe(worker, assessor, passed=True, days_ago=0):
    seen = {"observed_on": ago(days_ago), "minutes": 90, "passed": passed, "note": "Quorn yard"}
    return assessing.observe(worker, assessor, "driver", **seen)


@pytest.fixture
def by_observation(administrator):
    require(BOTH, "driver", Needs(3, (), observed=True), administrator)


def test_held_evidence_waits_in_the_queue_and_the_entry_holds_what_the_law_asks(trainee, assessor):
    Site.objects.create(organisation="Sample Railway")
    sign(sit(trainee), assessor)
    Run.objects.update(seconds_worked=600)
    assert theory(trainee, assessor, hold=True) is None
    observe(trainee, assessor, days_ago=30)
    assert Candidate.objects.get().competency == "driver"
    record = decide(trainee, assessor, "driver", competent=True)
    assert (record.assessed_on, record.training_minutes) == (ago(0), 100)
    assert (record.organisation, record.assessor_qualifications) == ("Sample Railway", "Cert IV")
    assert not Candidate.objects.exists()
    with pytest.raises(ValidationError, match="A signed pass in Quorn"):
        decide(trainee, assessor, "driver", competent=True)


def test_not_yet_competent_needs_a_reason_and_only_a_decision_overturns_it(
    trainee, assessor, by_observation
):
    theory(trainee, assessor)
    observe(trainee, assessor)
    with pytest.raises(ValidationError, match="still have to show"):
        decide(trainee, assessor, "driver", competent=False)
    decide(trainee, assessor, "driver", competent=False, comment="More time on the footplate")
    assert not Candidate.objects.exists()
    assert theory(trainee, assessor) is None
    assert (statuses(trainee), Candidate.objects.count()) == ([], 1)


def test_a_later_failure_blocks_even_before_it_is_marked(trainee, assessor):
    sign(sit(trainee), assessor)
    give_up(trainee)
    assert theory(trainee, assessor) is None
    assert evidence_for(trainee, "driver").lessons_wanting == [FIRST.title]


def test_a_bad_observation_blocks_although_none_was_asked_for(trainee, assessor):
    sign(sit(trainee), assessor)
    observe(trainee, assessor, passed=False)
    assert theory(trainee, assessor) is None


@pytest.mark.parametrize(
    ("details", "own", "objection"),
    [
        ({"assesses": ["guard"]}, None, "not an assessor for Driver"),
        ({"assessor_until": ago(1)}, None, "appointment as an assessor has ended"),
        ({"is_active": False}, None, "Only an assessor"),
        ({}, {"assessed_on": ago(1200)}, "Driver is expired"),
        ({}, {"assessed_on": ago(10), "withdrawn": True}, "Driver is withdrawn"),
    ],
)
def test_only_a_current_assessor_for_the_competency_signs(
    trainee, assessor, details, own, objection
):
    Worker.objects.filter(pk=assessor.pk).update(**details)
    assessor.refresh_from_db()
    if own:
        entry(assessor, **own)
    for act in [
        lambda: sign(give_up(trainee), assessor, passed=False),
        lambda: theory(trainee, assessor),
        lambda: observe(trainee, assessor),
        lambda: decide(trainee, assessor, "driver", competent=False, comment="No"),
    ]:
        with pytest.raises(PermissionDenied, match=objection):
            act()


def test_a_prerequisite_must_be_held_and_its_lapse_is_flagged(trainee, assessor, administrator):
    require(BOTH, "driver", Needs(3, (), ("Medical", "Guard"), observed=True), administrator)
    observe(trainee, assessor)
    theory(trainee, assessor)
    medical = {"name": " medical ", "obtained_on": ago(300)}
    amending.add_credential(trainee, administrator, **medical, expires_on=ago(1))
    assert evidence_for(trainee, "driver").prerequisites_wanting == ("Medical", "Guard")
    with pytest.raises(ValidationError, match="Guard is a competency"):
        amending.add_credential(trainee, administrator, name="Guard", obtained_on=ago(1))
    entry(trainee, ago(10), competency="guard")
    amending.add_credential(trainee, administrator, **medical, expires_on=ago(-5))
    assert Candidate.objects.exists()
    decide(trainee, assessor, "driver", competent=True)
    assert [register_on(ago(days), trainee)[0].lapsed for days in (-5, -6)] == [(), ("Medical",)]


def test_someone_on_both_railways_satisfies_each(trainee, assessor, administrator):
    require(["shr"], "driver", Needs(2, ("radio-basics",)), administrator)
    needs = Requirements()
    assert needs.of(["prr"], "driver") == Needs(3, (FIRST.slug,))
    assert (
        needs.of(BOTH, "driver") == needs.of([], "driver") == Needs(2, (FIRST.slug, "radio-basics"))
    )
    require(BOTH, "driver", Needs(1, (), observed=True), administrator)
    observe(trainee, assessor, days_ago=7)
    assert theory(trainee, assessor).due_on == years_after(ago(7), 1)


@pytest.mark.parametrize("needs", [Needs(4, (FIRST.slug,)), Needs(3, ())])
def test_no_railway_may_ask_for_less_than_the_rulebook(administrator, needs):
    with pytest.raises(ValidationError, match="HRSA 3/11"):
        require(BOTH, "driver", needs, administrator)


def test_an_import_does_not_use_up_evidence_but_a_withdrawal_does(
    trainee, assessor, by_observation
):
    observe(trainee, assessor)
    entry(trainee, ago(1000), kind="imported")
    assert evidence_for(trainee, "driver").has_observation
    amending.withdraw(trainee, "driver", assessor, on=ago(0), reason="An incident")
    assert not evidence_for(trainee, "driver").has_observation
