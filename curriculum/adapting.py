"""Makes a new lesson from another, by a few changes that a form can ask for."""

import re
from collections.abc import Iterator
from decimal import Decimal
from random import Random
from typing import Any, Literal

from curriculum.schema.base import Content
from curriculum.schema.fixtures import PlannedFault, Restriction
from curriculum.schema.lesson import Lesson
from curriculum.schema.line import Line
from curriculum.variation import case_of

_DAYS_SAMPLED = 60
_FIGURE = r"\d+\.\d+"
# In running text, a figure is known by the word before it.
_TRAIN = r"(?:(?<=[Tt]rain )|(?<=driver )|(?<=guard )|^(?=\d+$))\d+\b"
_POST = rf"(?:(?<=[MK]P )|^(?={_FIGURE}$)){_FIGURE}"


class Changes(Content):
    """Each mapping gives what goes in place of a value, wherever the lesson has it."""

    title: str
    summary: str = ""
    trains: dict[str, str] = {}
    units: dict[str, str] = {}
    cars: dict[int, int] = {}  # by the train's place in the scenario
    places: dict[str, str] = {}
    posts: dict[str, str] = {}
    left_out: dict[str, tuple[int, ...]] = {}  # options of a variable
    light: Literal["", "day", "night", "either"] = ""
    fog: Literal["", "clear", "fog", "either"] = ""
    clock: str = ""
    restriction: Restriction | None = None
    faults: tuple[PlannedFault, ...] = ()


class Ingredients:
    """What a lesson names, and so what can be changed."""

    def __init__(self, lesson: Lesson, line: Line) -> None:
        self.line = line
        days = [lesson.scenario(Random(seed)) for seed in range(_DAYS_SAMPLED)]
        settings = [train for day in days for train in day.trains]
        texts = [*_texts(lesson.model_dump(mode="json", include={"vary", "template"}))]
        named = {name for text in texts for name in re.findall(_names(line), text)}
        figures = {figure for text in texts for figure in re.findall(_POST, text)}
        low, high = line.locations[0].at - 1, line.locations[-1].at + 1
        self.trains = sorted({each.number for each in settings if each.number.isdecimal()})
        self.units = sorted({each.unit for each in settings})
        self.places = [each.name for each in line.locations if each.name in named]
        self.posts = sorted((e for e in figures if low <= Decimal(e) <= high), key=Decimal)
        listed = lesson.template.get("trains", [])
        is_plain = isinstance(listed, list) and all(isinstance(each, dict) for each in listed)
        self.consists = days[0].trains if is_plain and not days[0].yard else ()
        self.cases = {
            name: [_label(each) for each in options]
            for name, options in lesson.vary.items()
            if isinstance(options, tuple) and self._is_a_choice(options)
        }
        self.uses = {name: _parts_using(name, lesson) for name in self.cases}

    def _is_a_choice(self, options: tuple[Any, ...]) -> bool:
        known = {*self.trains, *self.units}
        words = [text for each in options for text in _texts(each)]
        is_covered = all(each in known or re.fullmatch(r"\d\d:\d\d", each) for each in words)
        return len({*map(_label, options)}) > 1 and not (words and is_covered)


def adapt(lesson: Lesson, line: Line, slug: str, changes: Changes) -> Lesson:
    data = lesson.model_dump(mode="json", by_alias=True, exclude_defaults=True)
    _leave_out(data, changes)
    swap = _Swap(line, changes)
    for key in ("vary", "scenario", "mistakes", "brief", "summary", "where"):
        data |= {key: swap.throughout(data[key])} if key in data else {}
    scenario = data["scenario"]
    for at, cars in changes.cars.items():
        scenario["trains"][at]["cars"] = cars
    _set_the_weather(data, changes)
    if changes.restriction:
        _restrict(scenario, changes.restriction, line)
    if changes.faults:
        scenario["faults"] = [each.model_dump(mode="json") for each in changes.faults]
    data |= {"slug": slug, "title": changes.title, "exercise": "", "step": lesson.step + 1}
    return Lesson.model_validate(data | {"summary": changes.summary or data["summary"]})


def _leave_out(data: dict[str, Any], changes: Changes) -> None:
    """A mistake goes with the case that it needs."""
    vary = data["vary"]
    for name, unwanted in changes.left_out.items():
        vary[name] = [each for at, each in enumerate(vary[name]) if at not in unwanted]
    data["mistakes"] = [
        each
        for each in data["mistakes"]
        if all(case in map(case_of, vary[name]) for name, case in each.get("given", {}).items())
    ]


def _set_the_weather(data: dict[str, Any], changes: Changes) -> None:
    lights = {"day": ["day"], "night": ["night"], "either": ["day", "night"]}
    fogs = {"clear": [False], "fog": [True], "either": [False, True]}
    if changes.light:
        hours = {"day": "10:30", "night": "20:40"}
        data["vary"]["own_light"] = [{"is": e, "at": hours[e]} for e in lights[changes.light]]
        data["scenario"] |= {"light": "$own_light.is", "clock": "$own_light.at"}
    if changes.fog:
        data["vary"]["own_fog"] = fogs[changes.fog]
        data["scenario"]["fog"] = "$own_fog"
    if changes.clock:
        data["scenario"]["clock"] = changes.clock


def _restrict(scenario: dict[str, Any], tsr: Restriction, line: Line) -> None:
    """It goes into every order as well as on to the ground (HRSA 12/6.5)."""
    earlier = scenario.get("restrictions", [])
    earlier = earlier if isinstance(earlier, list) else [earlier]
    scenario["restrictions"] = [*earlier, tsr.model_dump(mode="json", by_alias=True)]
    between = f"{line.post} {tsr.start} and {line.post} {tsr.end}"
    clause = f"TSR {tsr.speed} {line.speed_unit} between {between}"
    trains = (each for each in scenario.get("trains", ()) if isinstance(each, dict))
    for order in (*scenario.get("orders", ()), *(each.get("holds") for each in trains)):
        if isinstance(order, dict):
            order["text"] = f"{order['text'].rstrip()}\n{clause}"


class _Swap:
    """All at once, so that two values can change places."""

    def __init__(self, line: Line, changes: Changes) -> None:
        titled = {old.title(): new.title() for old, new in changes.places.items()}
        units = "|".join(re.escape(each.id) for each in line.units)
        self._kinds = [
            (_names(line, also_in_prose=True), changes.places | titled),
            (rf"(?<=Loco )(?:{units})\b|^(?:{units})$", changes.units),
            (_POST, changes.posts),
            (_TRAIN, changes.trains),
        ]
        self._pattern = re.compile("|".join(f"({pattern})" for pattern, _ in self._kinds))

    def throughout(self, node: Any) -> Any:
        if isinstance(node, dict):
            return {k: e if k in ("rule", "rules") else self.throughout(e) for k, e in node.items()}
        if isinstance(node, list):
            return [self.throughout(each) for each in node]
        if not isinstance(node, str | float):
            return node
        swapped = self._pattern.sub(self._replace, str(node))
        return node if swapped == str(node) else swapped

    def _replace(self, found: re.Match[str]) -> str:
        return self._kinds[(found.lastindex or 1) - 1][1].get(found[0], found[0])


def _names(line: Line, *, also_in_prose: bool = False) -> str:
    names = [each.name for each in line.locations]
    names += [each.title() for each in names] * also_in_prose
    return rf"\b(?:{'|'.join(sorted(names, key=len, reverse=True))})\b"


def _parts_using(name: str, lesson: Lesson) -> list[str]:
    """The parts of the scenario in which a variable stands."""
    mention = re.compile(rf"\${re.escape(name)}\b")
    return [key for key, part in lesson.template.items() if any(map(mention.search, _texts(part)))]


def _texts(node: Any) -> Iterator[str]:
    if isinstance(node, dict | list | tuple):
        for each in node.values() if isinstance(node, dict) else node:
            yield from _texts(each)
    elif isinstance(node, str | float):
        yield str(node)


def _label(option: Any) -> str:
    if isinstance(option, dict) and "case" in option:
        return str(option["case"]).replace("-", " ")
    if isinstance(option, dict):
        plain = (f"{k} {e}" for k, e in option.items() if isinstance(e, str | int | float))
        label = ", ".join([each for each in plain if "$" not in each][:3])
    else:
        label = {"True": "yes", "False": "no"}.get(str(option)) or " ".join(_texts(option))
    label = re.sub(r"(?<=[a-z])-(?=[a-z])", " ", label)
    return re.sub(r"\$[a-z_.]+", "…", label or str(option or "none"))[:80]
