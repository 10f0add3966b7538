from typing import Any

from django import forms
from django.contrib.auth.forms import BaseUserCreationForm

from curriculum.loader import built_in
from simulator.records.models import Worker

MOST_COMMENT = 2_000


class DateInput(forms.DateInput):
    input_type = "date"

    def __init__(self) -> None:
        super().__init__(format="%Y-%m-%d")


def _outcome(passed: str, failed: str) -> forms.TypedChoiceField:
    return forms.TypedChoiceField(
        label="Result",
        choices=[("pass", passed), ("fail", failed)],
        coerce=lambda choice: choice == "pass",
        widget=forms.RadioSelect,
    )


class FirstAdministratorForm(BaseUserCreationForm):  # type: ignore[type-arg]
    class Meta:
        model = Worker
        fields = ["name", "username"]


class PersonForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Worker
        fields = [
            "name",
            "username",
            "worker_number",
            "email",
            "is_active",
            "is_administrator",
            "is_assessor",
            "qualifications",
        ]
        help_texts = {"username": "Letters and numbers, with no spaces.", "email": "Optional."}


class MarkForm(forms.Form):
    reason = forms.CharField(max_length=MOST_COMMENT, required=False)

    def __init__(self, data: Any, words: int) -> None:
        super().__init__(data)
        self.fields["confirmed"] = forms.TypedMultipleChoiceField(
            choices=[(at, at) for at in range(words)], coerce=int, required=False
        )


class SignOffForm(forms.Form):
    passed = _outcome("Passed", "Not yet competent")
    comment = forms.CharField(
        label="Comment for the trainee",
        help_text="Needed if you differ from the suggested result.",
        max_length=MOST_COMMENT,
        required=False,
        widget=forms.Textarea({"rows": 3}),
    )


class TheoryForm(forms.Form):
    competency = forms.ChoiceField(
        choices=lambda: [(slug, each.title) for slug, each in built_in().competencies.items()]
    )
    sat_on = forms.DateField(label="Date the paper was sat", widget=DateInput())
    percent = forms.IntegerField(
        label="Score out of 100", help_text="Optional.", min_value=0, max_value=100, required=False
    )
    passed = _outcome("Passed", "Not passed")


class RegisterForm(forms.Form):
    on = forms.DateField(label="As at", required=False, widget=DateInput())
    name = forms.CharField(label="Name or number", required=False, max_length=150)
