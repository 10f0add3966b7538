"""The drawings, named and described for how they look and never for what they mean.

A reference is a name with its wording as a query: `triangle-down?text=10`.
"""

from functools import lru_cache
from urllib.parse import parse_qsl, urlencode

from curriculum.schema.gestures import Holding, Motion

_LOOKS = {
    "home": "A red semaphore arm with a white stripe, {arm}{below}",
    "distant": "A yellow fish-tailed semaphore arm with a black chevron, level",
    "order-signal": "A red round-ended semaphore arm with a white band, {arm}{disc}",
    "bare-mast": "A signal mast with no arm and no lenses",
    "searchlight": "A round black signal with {lit}, and a red light below and to the right",
    "signal-back": "The back of a signal: {back}",
    "yard-limit": "A white oval sign that reads YARD LIMIT",
    "notice": "A white rectangular sign that reads {text}",
    "board": "A {colour} {shape} sign{reads}",
    "white-diamond": "A white diamond that reads CONTROL POINT, {text}",
    "boards": "A square of upright white boards that reads {text}",
    "white-square": "A white square sign with the number {text}",
    "pointed-board": "A white sign, pointed at one end, with the number {text}",
    "keystone": "A white keystone-shaped sign with a black W",
    "edged-keystone": "A white keystone with a yellow edge, that reads W and GANG",
    "ringed-cross": "A white square sign with a black cross in a black circle",
    "striped-board": "A yellow rectangular sign with a black diagonal stripe",
    "striped-plate": "A narrow black plate with an upright {colour} stripe",
    "crossbuck": "A road across the line, with crossed white boards beside it",
    "triangle-down": "A yellow triangle, point down, with the number {text}{arrow}",
    "yellow-square": "A yellow square with the number {text}",
    "triangle-up": "A yellow triangle, point up, with the number {text}",
    "white-disc": "A low white disc beside the track",
    "green-arrow": "A green arrow on a stand beside the points",
    "dumbbell": "A {colour} dumbbell on a stand beside the points",
    "banner": "A {colour} {shape} banner on a low stand",
    "weight": "A round weight on a points lever, with its {colour} face towards you",
    "steam-front": (
        "A steam locomotive, facing you, numbered {text}, with a board that reads {board}{lamps}"
    ),
    "railcar-front": (
        "A cab with wide windows, facing you, numbered {text}, with a board that reads {board}"
        "{lamps}"
    ),
    "tail": "The last carriage of a train, with {marker}",
    "tender": "The back of a locomotive, with a red lamp",
    "jack": "A track jack, standing on the rail",
    "detonators": "Small red discs, strapped to the rail",
    "fire": "Flames and smoke across the rails",
    "crossing-lights": "A road across the line, with crossed boards and two red lights, {flashing}",
    "tree": "A fallen tree across the rails",
    "post": "A small white post marked {text}",
    "upright-post": "A small white post marked {text}, one figure above another",
    "slope-board": "A low white board, with one arm sloping, marked {text}",
    "colour-light": "A colour light signal{named} with {lit}{small}{plate}{marked}",
    "double-light": "A double light signal{named} with {upper} over {lower}{small}{marked}",
    "ground-light": "A low signal{named} on the ground, with {lit}",
    "named-signal": "A signal that shows {text}",
    "t-light": "A traffic signal{named} with a {colour} T",
    "bar-light": "A black square signal{named} with a {colour} bar, {bar}",
    "car": "A car across the track",
    "person": "{dress}{view}, {gesture}",
}

# Each option of a drawing: its choices, the first being the default, and the words for each.
_OPTIONS = {
    "arm": {
        "level": "level",
        "lowered": "lowered to 45 degrees",
        "hanging": "hanging straight down",
        "drooping": "drooping about 20 degrees",
        "raised": "raised above the horizontal",
        "crossed": "with a white cross fixed over it and no lenses",
    },
    "below": {
        "": "",
        "level": ", with a shorter arm level beneath it",
        "lowered": ", with a shorter arm beneath it at 45 degrees",
    },
    "disc": {"": "", "1": ", with the other arm hanging too, and a yellow disc"},
    "lit": {
        "none": "its main light out",
        **{each: f"a {each} light" for each in ("red", "yellow", "green")},
    },
    "lower": {"none": "a lamp that is out", **{each: each for each in ("red", "yellow", "green")}},
    "small": {
        "": "",
        **{each: f", and a small {each} light below" for each in ("yellow", "green")},
    },
    "plate": {
        "": "",
        "centre": ", and a white plate on the centre of its mast",
        "square": ", and a square white plate below and to the right",
        "triangle": ", and a triangular white plate below and to the right",
    },
    "state": {
        "": "",
        "crossed": "with a white cross over it",
        "covered": "with a cover over its head",
        "turned": "with its head turned away from the line",
    },
    "bar": {
        "level": "level",
        "upright": "upright",
        "left": "leaning to the left",
        "right": "leaning to the right",
    },
    "back": {
        "square": "a white arm with a black stripe",
        "fishtail": "a white fish-tailed arm with a black chevron",
        "rounded": "a black round-ended arm",
        "round": "a plain black disc",
    },
    "colour": {each: each for each in ("yellow", "red", "white", "blue", "purple")},
    "shape": {
        "square": "square",
        "squares": "double square",
        "oblong": "rectangular",
        "round": "round",
        "diamond": "diamond",
        "octagon": "eight-sided",
        "triangle": "point-up triangular",
    },
    "flashing": {"": "both out", "1": "flashing in turn"},
    "arrow": {"": "", "1": " and an arrow to one side"},
    "lamps": {
        "": "",
        "full": ", its headlight bright, with two small white lights",
        "dim": ", its headlight dim",
        "off": ", its headlight out",
        "beacon": ", its headlight bright, with a flashing beacon on its roof",
        "triangle": ", with its headlight and two low white lights in a triangle",
    },
    "marker": {
        "lamp": "a red lamp",
        "plate": "a red reflective plate",
        "both": "a red lamp and a white disc",
        "disc": "only a white disc",
        "none": "no lamp or marker",
    },
    "dress": {
        "vest": "A worker in an orange vest",
        "uniform": "A person in railway uniform",
        "plain": "A person in everyday clothes",
    },
    "view": {"": "", "platform": " on the platform", "van": " in the last carriage"},
    "holding": {each.value: each.replace("-", " ") for each in Holding} | {"hoop": "cane hoop"},
    "night": {"": "", "1": ""},
}
MOTIONS = {
    Motion.BOTH_UP: "both arms raised above the head",
    Motion.HIGH: "steady above the shoulder",
    Motion.OUT: "straight out, held steady",
    Motion.LOW: "low down, held steady",
    Motion.VERTICAL: "waved up and down",
    Motion.RAISED_VERTICAL: "waved up and down, with the other arm raised",
    Motion.ACROSS: "waved across the body",
    Motion.RAISED_ACROSS: "waved across the body, with the other arm raised",
    Motion.ARCH: "both arms spread, then brought together above the head",
    Motion.ARC: "held up and waved in an arc from the elbow",
    Motion.WRIST: "moved slowly from side to side at the wrist",
    Motion.CIRCLE: "swung in a circle",
    Motion.WILD: "waved wildly about",
}
# What each semaphore shows in the dark, by the position of its arm (HRSA 9/6, 9/8).
_LIGHTS = {
    "home": {"level": "red", "lowered": "green"},
    "distant": {"level": "yellow"},
    "order-signal": {"level": "red", "lowered": "yellow", "hanging": "green"},
}
_MOST_TEXT = 40


@lru_cache(maxsize=2048, typed=True)
def reference(name: str, **wording: object) -> str:
    """Options that are False, None or empty are left out."""
    given = {key: 1 if value is True else value for key, value in wording.items() if value}
    return f"{name}?{urlencode(given)}" if given else name


def parse(drawing: str) -> tuple[str, dict[str, str]]:
    """Raises LookupError for a drawing, or a choice, that does not exist."""
    name, _, query = drawing.partition("?")
    if name not in _LOOKS:
        raise LookupError(f"no drawing '{name}': use one of {', '.join(_LOOKS)}")
    given = dict(parse_qsl(query))
    wording = {key: given.get(key, "")[:_MOST_TEXT] for key in ("text", "board")}
    for key, choices in (_OPTIONS | {"motion": dict.fromkeys(["", *Motion], "")}).items():
        wording[key] = given.get(key, next(iter(choices)))
        if wording[key] not in choices:
            raise LookupError(f"no {key} '{wording[key]}': use one of {', '.join(choices)}")
    wording["light"] = _LIGHTS.get(name, {}).get(wording["arm"], "")
    return name, wording


@lru_cache(maxsize=1024)
def describe(drawing: str) -> str:
    name, wording = parse(drawing)
    words = wording | {key: choices[wording[key]] for key, choices in _OPTIONS.items()}
    words["reads"] = f" that reads {wording['text']}" if wording["text"] else ""
    words["gesture"] = _gesture(words["holding"], wording["motion"])
    words["named"] = f", {wording['text']}," if wording["text"] else ""
    words["marked"] = f", marked {wording['board']}" if wording["board"] else ""
    words["upper"] = _OPTIONS["lower"][wording["lit"]]
    looks = f"A signal {words['state']}" if wording["state"] else _LOOKS[name].format(**words)
    if not (wording["night"] and wording["light"]):
        return looks
    has_two = wording["disc"] or wording["below"] == "lowered"
    return f"{looks}, in the dark, with a {wording['light']} light" + " over a yellow" * bool(
        has_two
    )


def _gesture(thing: str, motion: str) -> str:
    if not motion:
        return "giving no signal"
    how = MOTIONS[Motion(motion)]
    if how.startswith("both"):
        return f"with {how}" if thing == Holding.NOTHING else f"with a {thing}, and {how}"
    return f"with one arm {how}" if thing == Holding.NOTHING else f"with a {thing} {how}"
