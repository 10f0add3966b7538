from itertools import groupby
from typing import Any

from django import forms
from django.core.validators import RegexValidator

from simulator.records import offering
from simulator.records.content import current
from simulator.records.models import Site, Status
from simulator.records.requirements import MOST_YEARS
from simulator.records.standing import title_of
from simulator.web.forms import fields

_MOST_PREREQUISITES = 20


class RegisterForm(forms.Form):
    on = fields.day("As at", required=False)
    name = forms.CharField(label="Name or number", required=False, max_length=150)


def _one_of(anything: str, choices: Any) -> forms.ChoiceField:
    return forms.ChoiceField(choices=lambda: [("", anything), *choices()], required=False)


class MatrixForm(RegisterForm):
    railway = _one_of("Any", fields.railways)
    competency = _one_of("Any", fields.competencies)
    status = _one_of("Any", lambda: Status.choices)
    former = forms.BooleanField(label="Include deactivated people", required=False)


class WeaknessForm(forms.Form):
    days = forms.TypedChoiceField(
        label="Over the last",
        choices=[(90, "90 days"), (365, "Year"), (1096, "Three years")],
        coerce=int,
    )
    competency = _one_of("Any", fields.competencies)


class AuditForm(forms.Form):
    words = forms.CharField(label="A name, or words in the entry", required=False, max_length=150)
    since = fields.day("From", required=False)
    until = fields.day("To", required=False)


class StrikeOutForm(forms.Form):
    reason = fields.comment(
        "Reason", help_text="It stays on the record, and the worker can see it."
    )


class ChangeForm(StrikeOutForm):
    on = fields.day("From")
    field_order = ["on"]


class CorrectionForm(StrikeOutForm):
    assessed_on = fields.day("Assessed")
    due_on = fields.day("Due")
    assessor_name = forms.CharField(label="Assessor", max_length=150, required=False)
    field_order = ["assessed_on", "due_on", "assessor_name"]


class RequirementForm(forms.Form):
    years = forms.IntegerField(
        label="Years between assessments",
        min_value=1,
        max_value=MOST_YEARS,
        help_text="HRSA 3/11 allows at most three.",
    )
    lessons = fields.ticks("Lessons that must be signed as passed", ())
    observed = forms.BooleanField(label="Must be observed on the real railway", required=False)
    prerequisites = fields.comment(
        "Prerequisites",
        required=False,
        help_text="One to a line: a medical, a licence, or the title of another competency.",
    )
    everywhere = forms.BooleanField(label="Set the same on every railway", required=False)

    def __init__(self, data: Any, competency: str, initial: dict[str, Any]) -> None:
        super().__init__(data, initial=initial)
        lessons = sorted(current().lessons.values(), key=lambda each: each.role != competency)
        self.groups = [
            (title_of(role), [(each.slug, each.title) for each in group])
            for role, group in groupby(lessons, lambda each: each.role)
        ]
        self.fields["lessons"] = fields.ticks(str(self.fields["lessons"].label), self.groups)

    def clean_prerequisites(self) -> tuple[str, ...]:
        lines = (" ".join(line.split()) for line in self.cleaned_data["prerequisites"].splitlines())
        names = tuple(dict.fromkeys(filter(None, lines)))
        if len(names) > _MOST_PREREQUISITES or any(len(name) > 100 for name in names):
            raise forms.ValidationError(f"Give at most {_MOST_PREREQUISITES}, of 100 characters.")
        return names


class SiteForm(forms.ModelForm):  # type: ignore[type-arg]
    address = forms.CharField(
        label="The site's public address",
        max_length=200,
        required=False,
        validators=[
            RegexValidator(r"^https?://[\w.:\[\]-]+/?\Z", "Write it as https://example.org")
        ],
        help_text="For QR codes and emails. If it is empty, the address in your browser is used.",
    )

    rulebooks = fields.ticks(
        "Rulebooks that people see",
        lambda: [(each.slug, each.title) for each in offering.choices()],
        help_text="Hiding one hides its lessons, drills and theory. Records are kept.",
    )

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self._all = [each.slug for each in offering.choices()]
        self.initial["rulebooks"] = [
            e for e in self._all if e not in self.instance.hidden_rulebooks
        ]

    def clean_rulebooks(self) -> list[str]:
        if not (shown := self.cleaned_data["rulebooks"]):
            raise forms.ValidationError("Tick at least one rulebook.")
        self.instance.hidden_rulebooks = [each for each in self._all if each not in shown]
        return list(shown)

    class Meta:
        model = Site
        fields = ["organisation", "address"]
        help_texts = {"organisation": "Printed on certificates, and kept with each sign-off."}


class RosterForm(forms.Form):
    file = forms.FileField(
        label="Roster, as CSV or Excel", widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx"})
    )
