from typing import Any

from django import forms

from simulator.records.assessing import PROCEDURE
from simulator.web.forms import fields

_HOLD = "Do not record a competence yet: I will sign it off separately"


class MarkForm(forms.Form):
    reason = forms.CharField(max_length=fields.MOST_COMMENT, required=False)
    faults = fields.ticks("Radio procedure", PROCEDURE.items)

    def __init__(self, data: Any, words: int) -> None:
        super().__init__(data)
        self.fields["confirmed"] = forms.TypedMultipleChoiceField(
            choices=[(at, at) for at in range(words)], coerce=int, required=False
        )


class SignOffForm(forms.Form):
    passed = fields.outcome("Passed", "Not yet competent")
    comment = fields.comment(
        "Comment for the trainee",
        help_text="Needed if you differ from the suggested result.",
        required=False,
    )
    hold = forms.BooleanField(label=_HOLD, required=False)


class TheoryForm(forms.Form):
    competency = forms.ChoiceField(choices=fields.competencies)
    sat_on = fields.day("Date the paper was sat")
    percent = forms.IntegerField(
        label="Score out of 100", help_text="Optional.", min_value=0, max_value=100, required=False
    )
    passed = fields.outcome("Passed", "Not passed")
    hold = forms.BooleanField(label=_HOLD, required=False)


class DecisionForm(forms.Form):
    competent = fields.outcome("Competent", "Not yet competent", "Outcome")
    comment = fields.comment(
        "Comment for the worker", help_text="Needed if not yet competent.", required=False
    )


class ObservationForm(forms.Form):
    observed_on = fields.day("Date")
    minutes = forms.IntegerField(label="For how many minutes", min_value=1, max_value=24 * 60)
    note = fields.comment("What they did, and where")
    passed = fields.outcome("Satisfactory", "Not satisfactory")
