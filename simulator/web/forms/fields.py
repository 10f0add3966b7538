from datetime import date
from typing import Any

from django import forms
from django.core.validators import MaxValueValidator, MinValueValidator

from simulator.records.content import installed

MOST_COMMENT = 2_000


class DateInput(forms.DateInput):
    input_type = "date"

    def __init__(self) -> None:
        super().__init__(format="%Y-%m-%d")


def day(label: str, **options: Any) -> forms.DateField:
    sane = [MinValueValidator(date(1900, 1, 1)), MaxValueValidator(date(2999, 12, 31))]
    return forms.DateField(label=label, widget=DateInput(), validators=sane, **options)


def comment(label: str, **options: Any) -> forms.CharField:
    widget = forms.Textarea({"rows": 3})
    return forms.CharField(label=label, max_length=MOST_COMMENT, widget=widget, **options)


def outcome(passed: str, failed: str, label: str = "Result") -> forms.TypedChoiceField:
    return forms.TypedChoiceField(
        label=label,
        choices=[("pass", passed), ("fail", failed)],
        coerce=lambda choice: choice == "pass",
        widget=forms.RadioSelect,
    )


def ticks(label: str, choices: Any, **options: Any) -> forms.MultipleChoiceField:
    widget = forms.CheckboxSelectMultiple
    return forms.MultipleChoiceField(
        label=label, choices=choices, widget=widget, required=False, **options
    )


def competencies() -> list[tuple[str, str]]:
    return [(slug, each.title) for slug, each in installed().competencies.items()]


def railways() -> list[tuple[str, str]]:
    return [(slug, each.name) for slug, each in installed().railways.items()]
