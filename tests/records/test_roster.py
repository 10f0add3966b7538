from datetime import date, datetime
from io import BytesIO

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from simulator.records import amending, roster
from simulator.records.exports import register_csv, register_xlsx
from simulator.records.models import AuditEntry, CompetenceRecord, Worker
from simulator.records.roster.dates import read_date
from tests.records.people import ago, statuses

pytestmark = pytest.mark.django_db

DAY = date(2026, 1, 1)
HEADINGS = "name,worker_number,email,competency,assessed_on,assessor\n"
CLEAN = (
    f"{HEADINGS}Sample Workér A,0042,a@example.org,driver,04/03/2024,Sample Assessor\n"
    "Sample Workér A,0042,a@example.org,guard,14/12/2022,Sample Assessor\n"
    "Sample O’Worker,0007,a@example.org,train-controller,29/02/2024,Sample Assessor\n"
)
REGISTER = [
    "Sample O’Worker,0007,a@example.org,train-controller,2024-02-29,2027-02-28,current,Sample Assessor",
    "Sample Workér A,0042,a@example.org,driver,2024-03-04,2027-03-04,current,Sample Assessor",
    "Sample Workér A,0042,a@example.org,guard,2022-12-14,2025-12-14,expired,Sample Assessor",
]
WIDE = [
    ["Volunteers"],
    [],
    ["Surname", "First name", "Member No.", "E-mail", "DRIVER", "Guard (last assessed)", "Train Controller", "Assessor", "Phone"],
    ["Workér A", "Sample", 42, "a@example.org", datetime(2024, 3, 4), "14-Dec-22", "n/a", "Sample Assessor", "1"],  # noqa: DTZ001
    [],
    ["O’Worker", "Sample", 7, "a@example.org", None, "-", 45351, "Sample Assessor"],
    ["Total", 2],
]  # fmt: skip


def workbook(rows):
    book, file = Workbook(), BytesIO()
    for row in rows:
        book.active.append(row)
    for cell in book.active["C"]:
        cell.number_format = "0000"
    book.create_sheet("Notes").append(["Nothing to see"])
    book.save(file)
    return file.getvalue()


def bring_in(raw, **options):
    return roster.carry_out("a.csv", raw.encode() if isinstance(raw, str) else raw, None, **options)


SAVED_AS = {
    "clean": CLEAN,
    **{name: CLEAN.encode(name) for name in ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"]},
    "semicolons": "sep=;\r\n" + CLEAN.replace(",", ";").replace("\n", "\r\n"),
    "tabs": CLEAN.replace(",", "\t").replace("\n", "\r"),
    "a title and blank rows": "Roster, 2026\n,,,\n" + CLEAN.replace("\n", "\n\n,,,,,\n"),
    "padded": CLEAN.replace(",", " ,\N{NO-BREAK SPACE}"),
    "decomposed": CLEAN.replace("é", "e\u0301"),
    "kept as text": CLEAN.replace("0042", '="0042"').replace("0007", "'0007"),
    "other headings": CLEAN.replace(HEADINGS, "Full Name,Worker #,Email address,Role,Date assessed (dd/mm/yyyy),Assessed by\n"),
    "titles": CLEAN.replace("train-controller", "TRAIN CONTROLLER"),
    "twice over": CLEAN + CLEAN,
    "a wide workbook": workbook(WIDE),
}  # fmt: skip


@pytest.mark.parametrize("form", SAVED_AS)
def test_a_file_as_people_save_it_gives_the_same_register_and_is_safe_to_repeat(form):
    bring_in(SAVED_AS[form])
    assert register_csv(DAY).splitlines()[1:] == REGISTER
    logged = AuditEntry.objects.count()
    again = bring_in(CLEAN)
    assert (again.people, again.known, AuditEntry.objects.count()) == ([], 3, logged)


@pytest.mark.parametrize(
    "written",
    ["04/03/2024", "4/3/24", "4.3.2024", "04-03-2024", "2024-03-04", "2024/3/4", "20240304", "4 March 2024", "4-Mar-24", "04MAR2024", "March 4, 2024", "Monday, 4th of March 2024", "45355", "45355.5", "2024-03-04T00:00:00", "4/03/2024 12:00:00 AM"],
)  # fmt: skip
def test_the_fourth_of_march(written):
    assert read_date(written) == date(2024, 3, 4)


@pytest.mark.parametrize(
    ("rows", "problem"),
    [
        ("A,1,,driver,03/14/2024,", "Row 2, column E (assessed_on): '03/14/2024' seems to have the month first"),
        ("A,1,,driver,29/02/2023,", "Row 2, column E (assessed_on): '29/02/2023' is not a day in the calendar"),
        ("A,1,,driver,March 2024,", "Row 2, column E (assessed_on): 'March 2024' is not a whole date"),
        ("A,1,,driver,2024,", "'2024' is not a whole date"),
        ("A,1,,driver,1/1/2049,", "is in the future"),
        ("\nA,1,,fireman,1/1/2024,", "Row 3, column D (competency): 'fireman' is not one of Driver,"),
        ("A,1,,,1/1/2024,", "column D (competency): there is a date, but no competency"),
        (",1,,driver,1/1/2024,", "Row 2, column A (name): it has no name"),
        ("A,1,a at example.org,,,", "column C (email)"),
        ("A,4.2E+11,,,,", "column B (worker_number): a spreadsheet has turned this"),
        ("A,1,,,,\nB,1,,,,", "Row 3, column B (worker_number): 1 is the number of A"),
        ("A,1,,,,\nA,2,,,,\nA,,,guard,1/1/2024,", "Row 4, column A (name): there is more than one A"),
        ("A,,a@example.org,,,\nA,,b@example.org,,,", "Row 3, column C (email): A also has the address"),
        ("A,1,a@example.org,,,\nA,1,b@example.org,,,", "Row 3, column C (email): another row gives A"),
        ("Worker,A,1,,driver,1/1/2024,Sample", "Row 2, column 7: it has more cells"),
        ('A,1,,driver,1/1/2024,"Sample\nB,2,,,,', "Row 2 has an unclosed quotation mark"),
    ],
)  # fmt: skip
def test_a_problem_names_its_place_and_nothing_is_imported(rows, problem):
    with pytest.raises(roster.RosterError) as raised:
        bring_in(f"{HEADINGS}{rows}\nSound Row,9,,guard,1/1/2024,\n")
    assert problem in str(raised.value)
    assert not Worker.objects.exists()


@pytest.mark.parametrize(
    ("raw", "problem"),
    [
        (b"", "No row of headings"),
        (b"\xd0\xcf\x11\xe0", "an old Excel file"),
        (b"PK\x03\x04 cut short", "damaged"),
        ("name\nSample Zoë René".encode("mac_roman"), "Line 2 reads"),
        ("name\nRené\n".encode() + "René".encode("cp1252"), "Line 2 mixes two encodings"),
        (b"name,email,e-mail\nA,,", "column B .email. and column C .e-mail. seem to hold the same"),
        (b"name,Driver expiry\nA,1/1/2027", "a due date, but no date of assessment"),
        (b"name,role,date,status\nA,driver,1/1/2024,Not yet competent", "only a pass"),
        (b"name,role,date,result\nA,driver,1/1/2024,Fail", "column D .result.: 'Fail'"),
        (b"name,status,driver\nA,Deceased,1/1/2024", "only a pass"),
        (f"name,driver,driver status\nA,{ago(9)},Lapsed", "marked expired, but would run"),
        (b"name,role,date,status\nA,driver,,Withdrawn", "a withdrawal needs the date"),
        (b"name,driver,guard,expiry\nA,1/1/2024,,1/1/2025", "does not say which competency"),
        (b"name,driver theory,driver practical\nA,1/1/2024,", "both the practical and the theory"),
        (b"surname,driver\nA,1/1/2024", "needs a column called First name"),
        (
            b"name,driver,guard\nA,1/1/2021,\nA,,1/1/2025",
            "Row 3, column A .name.: there may be more",
        ),
        (b"name,dob\nA,1/1/1950\nA,1/1/1980", "more than one A"),
        (b"name,driver\nA,1/1/2024\nFormer members,\nB,1/1/2024", "Row 3, column A: those under"),
        (b"name\n" + b"A\n" * 200_001, "at most 200,000 rows"),
        (b" " * (32 * 2**20 + 1), "at most 32 MiB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_read_says_why(raw, problem):
    with pytest.raises(roster.RosterError, match=problem):
        bring_in(raw)


@pytest.mark.parametrize(
    "text",
    [
        "No.,Name,Role,Date,Valid until\n1,Sample A,Drivers,1/3/2024,\n2,Sample A,Driver,1/3/2024,1/3/2025",
        "Name,Number,Driver,Expiry\nDRIVERS\nSample A,TBA,1/3/2024,1/3/2025\nLast updated 1/2/2026",
        "Surname,Initials,Driver practical,Driver theory,Driver due\nA,Sample,9/3/2024,1/3/2024,1/3/2025",
    ],
)  # fmt: skip
def test_other_ways_to_say_the_same(text):
    bring_in(text)
    assert register_csv(DAY).splitlines()[1:] == [
        "Sample A,,,driver,2024-03-01,2025-03-01,expired,"
    ]
    assert Worker.objects.count() == 1


def test_an_import_neither_lifts_a_withdrawal_nor_brings_back_an_old_one(trainee, administrator):
    def row(days, rest=","):
        return f"name,role,date,status,due\nTest Trainee,driver,{ago(days)},{rest}"

    bring_in(row(100))
    bring_in(row(900, "withdrawn,"))
    assert statuses(trainee) == ["current"]
    with pytest.raises(roster.RosterError, match="with a later due date"):
        bring_in(row(100, f",{ago(1)}"))
    amending.withdraw(trainee, "driver", administrator, on=ago(10), reason="An incident")
    with pytest.raises(roster.RosterError, match="an import cannot lift that"):
        bring_in(row(10))
    bring_in(row(50))
    assert statuses(trainee) == ["withdrawn"]
    assert amending.reinstate(
        trainee, "driver", administrator, on=ago(0), reason="A"
    ).assessed_on == ago(50)


def test_people_are_told_apart_by_number_and_found_again_without_it(trainee, other_trainee):
    bring_in(
        f"{HEADINGS}test trainee,42,t@example.org,driver,1/1/2024,\n"
        '"Trainee, Other",77,t@example.org,,,\nTest Trainee,0043,,,,\nTest Trainee,,t@example.org,guard,1/1/2024,'
    )
    assert list(Worker.objects.values_list("name", "worker_number", "username", "email")) == [
        ("Other Trainee", "77", "other", "t@example.org"),
        ("Test Trainee", "0042", "trainee", "t@example.org"),
        ("Test Trainee", "0043", "test.trainee", ""),
    ]
    assert trainee.competence.count() == 2
    assert not Worker.objects.get(worker_number="0043").has_usable_password()


@pytest.mark.parametrize("export", [register_csv, register_xlsx])
def test_an_export_imports_elsewhere_without_reviving_a_withdrawal(administrator, export):
    bring_in(f"{HEADINGS}=Sample A,0042,,driver,{ago(30)},\n=Sample A,0042,,guard,{ago(30)},")
    worker = Worker.objects.get(worker_number="0042")
    amending.withdraw(worker, "guard", administrator, on=ago(0), reason="An incident")
    exported, before = export(ago(0)), register_csv(ago(0))
    Worker.objects.filter(pk=worker.pk).update(name="Gone", worker_number="")
    bring_in(exported)
    assert statuses(Worker.objects.get(name="=Sample A")) == ["current", "withdrawn"]
    assert set(before.splitlines()) <= set(register_csv(ago(0)).splitlines())


def test_a_struck_out_entry_does_not_come_back(administrator):
    bring_in(CLEAN)
    amending.strike_out(CompetenceRecord.objects.first(), administrator, reason="Wrong person")
    assert bring_in(CLEAN).people == []


def test_only_what_was_previewed_is_imported():
    shown = roster.plan_for("a.csv", CLEAN.encode()).fingerprint
    assert not Worker.objects.exists()
    bring_in("name\nSample Workér A")
    with pytest.raises(roster.RosterError, match="changed since the preview"):
        bring_in(CLEAN, previewed=shown)


@settings(max_examples=150)
@given(st.sampled_from(list(SAVED_AS)), st.integers(0, 600), st.binary(max_size=6))
def test_a_damaged_file_is_read_or_refused_and_never_crashes(form, at, damage):
    raw = SAVED_AS[form].encode() if isinstance(SAVED_AS[form], str) else SAVED_AS[form]
    try:
        plan = roster.plan_for("a.csv", raw[:at] + damage + raw[at + 3 :])
    except roster.RosterError as error:
        outcome = error.problems
    else:
        outcome = [each.worker.name for each in plan.people]
    assert all(outcome)
