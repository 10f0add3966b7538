from collections.abc import Iterator

from django import forms
from django.contrib.auth.forms import BaseUserCreationForm

from simulator.records.models import Worker
from simulator.web.forms import fields

_NAME_ERRORS = {
    "username": {
        "invalid": "A sign-in name has no spaces. Use letters and numbers, and . - _ + or @.",
        "unique": "Someone else has that sign-in name.",
    }
}


class FirstAdministratorForm(BaseUserCreationForm):  # type: ignore[type-arg]
    class Meta:
        model = Worker
        fields = ["name", "username"]
        error_messages = _NAME_ERRORS


class PersonForm(forms.ModelForm):  # type: ignore[type-arg]
    railways = fields.ticks("Works on", fields.railways, help_text="Tick none for all of them.")
    assesses = fields.ticks(
        "As an assessor, may assess", fields.competencies, help_text="Tick none for all of them."
    )
    assessor_until = fields.day(
        "Appointed as assessor until", required=False, help_text="Optional."
    )

    class Meta:
        model = Worker
        fields = [
            "name",
            "username",
            "worker_number",
            "email",
            "railways",
            "is_active",
            "is_administrator",
            "is_assessor",
            "qualifications",
            "assesses",
            "assessor_until",
        ]
        error_messages = _NAME_ERRORS
        help_texts = {
            "username": "Letters and numbers, with no spaces.",
            "email": "Optional, and it may be shared. Reminders go there.",
        }

    def clean_worker_number(self) -> str:
        number: str = self.cleaned_data["worker_number"]
        others = Worker.objects.filter(worker_number__iexact=number).exclude(pk=self.instance.pk)
        if number and "worker_number" in self.changed_data and (holder := others.first()):
            raise forms.ValidationError(f"That is the number of {holder}.")
        return number

    def changes(self) -> Iterator[str]:
        for name in self.changed_data:
            was, now = (_told(values.get(name)) for values in (self.initial, self.cleaned_data))
            yield f"{self[name].label}: {now}" + (f" (was {was})" if self.instance.pk else "")


def _told(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return (", ".join(value) if isinstance(value, list) else str(value or "")) or "blank"


class CredentialForm(forms.Form):
    name = forms.CharField(
        label="What it is",
        max_length=100,
        help_text="To meet a prerequisite, use its name. It replaces any earlier one of that name.",
        widget=forms.TextInput({"list": "suggestions"}),
    )
    issuer = forms.CharField(label="Issued by", max_length=150, required=False)
    obtained_on = fields.day("Obtained")
    expires_on = fields.day("Expires", required=False, help_text="Leave it empty if it never does.")


class SearchForm(forms.Form):
    name = forms.CharField(label="Name or number", required=False, max_length=150)
