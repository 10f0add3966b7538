"""Forms, grouped by who fills them in."""

from simulator.web.forms.assessing import MarkForm, SignOffForm, TheoryForm
from simulator.web.forms.fields import MOST_COMMENT, DateInput
from simulator.web.forms.people import FirstAdministratorForm, PersonForm
from simulator.web.forms.register import RegisterForm

__all__ = [
    "MOST_COMMENT",
    "DateInput",
    "FirstAdministratorForm",
    "MarkForm",
    "PersonForm",
    "RegisterForm",
    "SignOffForm",
    "TheoryForm",
]
