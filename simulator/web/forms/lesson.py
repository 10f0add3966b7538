"""The lesson editor's form. Its fields follow from what the original lesson names."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import Any

from django import forms
from django.forms import BoundField
from django.utils.text import get_text_list

from curriculum.adapting import Changes, Ingredients
from curriculum.schema.fixtures import PlannedFault
from simulator.engine.injecting import PLANNABLE
from simulator.phrases.vocabulary import ABBREVIATIONS
from simulator.web.forms import fields

_AS_IT_WAS = ("", "As in the original")
_SWAPS = ("trains", "units", "places", "posts")
_TSR = ("tsr-from", "tsr-to", "tsr-speed")
_PARTS = {
    "trains": "the trains",
    "gangs": "the gangs",
    "restrictions": "the temporary speed restriction",
    "obstructions": "what is on the line",
    "notices": "the notices",
    "signals": "what the signals show",
    "station": "what the station master does",
    "fixtures": "what stands beside the line",
    "points": "how the points lie",
    "shunt": "the shunt",
    "yard": "the job in the yard",
    "site": "the worksite",
    "incident": "the emergency",
    "working": "the state of the signalling",
    "orders": "the orders",
    "script": "what is said on the radio",
    "light": "day or night",
}


class LessonForm(forms.Form):
    revision = forms.IntegerField(widget=forms.HiddenInput)
    title = forms.CharField(max_length=120)
    summary = forms.CharField(
        max_length=300,
        required=False,
        widget=forms.Textarea({"rows": 2}),
        help_text="Leave it empty to keep the original's.",
    )
    light = forms.ChoiceField(
        choices=[_AS_IT_WAS, ("day", "Day"), ("night", "Night"), ("either", "Day or night")],
        required=False,
    )
    fog = forms.ChoiceField(
        label="Visibility",
        choices=[_AS_IT_WAS, ("clear", "Clear"), ("fog", "Fog"), ("either", "Clear or fog")],
        required=False,
    )
    clock = forms.TimeField(
        label="Starts at", required=False, widget=forms.TimeInput({"type": "time"})
    )

    def __init__(self, data: Any, parts: Ingredients, changes: Changes, revision: int) -> None:
        shown = changes.model_dump(include={"title", "summary", "light", "fog", "clock"})
        super().__init__(data, initial=shown | {"revision": revision})
        self._parts = parts
        self._add_swaps(changes)
        self._add_faults(changes)
        for at, train in enumerate(parts.consists):
            whose = f"Carriages of Train {train.number}" if len(parts.consists) > 1 else "Carriages"
            self.fields[f"cars-{at}"] = forms.IntegerField(
                label=whose, min_value=0, max_value=12, required=False, initial=changes.cars.get(at)
            )
        for name, labels in parts.cases.items():
            kept = [at for at in range(len(labels)) if at not in changes.left_out.get(name, ())]
            label = name.upper() if name.upper() in ABBREVIATIONS else name.capitalize()
            sets = get_text_list([_PARTS[e] for e in parts.uses[name] if e in _PARTS], "and")
            self.fields[f"case-{name}"] = fields.ticks(
                label.replace("_", " "),
                list(enumerate(labels)),
                initial=kept,
                help_text=sets and f"It changes {sets}.",
            )

    @property
    def groups(self) -> dict[str, list[BoundField]]:
        kinds = (*_SWAPS, "cars", "case", "fault", "tsr")
        return {kind: [e for e in self if e.name.startswith(f"{kind}-")] for kind in kinds}

    def clean(self) -> None:
        given = self.cleaned_data
        for name in self._parts.cases:
            if given.get(f"case-{name}") == []:
                self.add_error(f"case-{name}", "Keep at least one.")
        start, end, speed = tsr = [given.get(name) for name in _TSR]
        is_whole = speed and start is not None and end is not None and start < end
        if tsr != [None] * len(tsr) and not is_whole:
            self.add_error("tsr-speed", "Give a speed and both ends, the lower figure first.")

    @property
    def changes(self) -> Changes:
        given = self.cleaned_data
        swaps = {kind: dict(self._swapped(kind)) for kind in _SWAPS}
        left_out = {
            name: [at for at in range(len(labels)) if str(at) not in given[f"case-{name}"]]
            for name, labels in self._parts.cases.items()
        }
        cars = {at: given[f"cars-{at}"] for at in range(len(self._parts.consists))}
        start, end, speed = (given.get(name) for name in _TSR)
        minutes = {kind: given[f"fault-{kind}"] for kind in PLANNABLE}
        return Changes.model_validate(
            {name: given[name] for name in ("title", "summary", "light", "fog")}
            | swaps
            | {
                "clock": f"{given['clock']:%H:%M}" if given["clock"] else "",
                "left_out": {name: each for name, each in left_out.items() if each},
                "cars": {at: each for at, each in cars.items() if each is not None},
                "restriction": speed and {"from": start, "to": end, "speed": speed},
                "faults": [
                    PlannedFault(kind=kind, minute=minute)
                    for kind, minute in minutes.items()
                    if minute is not None
                ],
            }
        )

    def _swapped(self, kind: str) -> Iterator[tuple[str, str]]:
        for at, old in enumerate(getattr(self._parts, kind)):
            if (new := str(self.cleaned_data[f"{kind}-{at}"])) != old:
                yield old, new

    def _add_swaps(self, changes: Changes) -> None:
        line = self._parts.line
        makers: dict[str, Callable[[str], forms.Field]] = {
            "trains": lambda old: forms.RegexField(
                r"^[0-9]{1,5}$",
                label=f"Train {old}",
                strip=True,
                error_messages={"invalid": "Use up to five digits."},
            ),
            "units": lambda old: forms.ChoiceField(
                label=old, choices=[(e.id, f"{e.id}, {e.kind}") for e in line.units]
            ),
            "places": lambda old: forms.ChoiceField(
                label=old, choices=[(e.name, e.name) for e in line.locations]
            ),
            "posts": lambda old: self._post(f"{line.post} {old}"),
        }
        for kind, make in makers.items():
            for at, old in enumerate(getattr(self._parts, kind)):
                self.fields[f"{kind}-{at}"] = make(old)
                self.initial[f"{kind}-{at}"] = getattr(changes, kind).get(old, old)

    def _add_faults(self, changes: Changes) -> None:
        line, tsr = self._parts.line, changes.restriction
        planned = {each.kind: each.minute for each in changes.faults}
        for kind, label in PLANNABLE.items():
            self.fields[f"fault-{kind}"] = forms.IntegerField(
                label=label, min_value=0, max_value=300, required=False, initial=planned.get(kind)
            )
        if line.signalling is None:
            self.fields["tsr-from"] = self._post(f"From {line.post}", required=False)
            self.fields["tsr-to"] = self._post(f"To {line.post}", required=False)
            self.fields["tsr-speed"] = forms.IntegerField(
                label=line.speed_unit, min_value=1, max_value=line.track_speed - 1, required=False
            )
        if tsr:
            self.initial.update(zip(_TSR, (tsr.start, tsr.end, tsr.speed), strict=True))

    def _post(self, label: str, *, required: bool = True) -> forms.DecimalField:
        first, *_, last = self._parts.line.locations
        low, high = max(Decimal(0), first.at - 1), last.at + 1
        limits: dict[str, Any] = {"min_value": low, "max_value": high, "decimal_places": 3}
        return forms.DecimalField(label=label, required=required, **limits)
