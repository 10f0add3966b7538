"""Generated orders, read back in every ordinary way, and then with one thing changed."""

from hypothesis import assume, given, settings
from hypothesis import strategies as st

from simulator.phrases.readback import mark
from tests.support import CURRICULUM, PLACES

NAMES = [place.name for line in CURRICULUM.lines.values() for place in line.locations]
TRACKS = [
    "Main Line",
    "Crossing Loop",
    "Goods Loop",
    "Goods Siding",
    "Siding",
    "Up End YLS",
    "Down End YLS",
]
SAID = {
    "digits": "zero one two three four five six seven eight nine",
    "prescribed": "ZEE-roh WUN TOO Thuh-REE FO-wer FI-yiv SIX SEV-en ATE NINE-er",
    "spaced": "0 1 2 3 4 5 6 7 8 9",
}
PHONETIC = "Alpha Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliet Kilo Lima Mike November Oscar Papa Quebec Romeo Sierra Tango Uniform Victor Whisky X-ray Yankee Zulu"
IN_FULL = {
    "MP": "milepost",
    "KP": "kilometre post",
    "MPH": "miles per hour",
    "km/h": "kilometres per hour",
    "TSR": "temporary speed restriction",
    "TWA": "track work authority",
    "TO": "train order",
    "YLS": "yard limit sign",
    "Loco": "locomotive",
    "RC": "rail car",
}
OPPOSITES = [
    ["from", "to"],
    ["attended", "unattended"],
    ["Cross", "Pass"],
    ["Proceed", "Set back", "Remain"],
    ["Stop and report at", "Report through"],
    ["After", "Before"],
    ["Do not enter", "Enter"],
    ["cancelled", "fulfilled"],
    ["MP", "KP"],
    ["MPH", "km/h"],
    TRACKS,
    NAMES,
]

names, tracks = st.sampled_from(NAMES), st.sampled_from(TRACKS)
whole = st.integers(1, 9999).map(str)
figures = st.builds("{}.{}".format, st.integers(1, 299), st.integers(0, 999))


def line(*parts):
    """A clause, as a list of the pieces that carry meaning."""
    pieces = [st.just(part) if isinstance(part, str) else part for part in parts]
    return st.tuples(*pieces).map(list)


posts = st.sampled_from(["MP", "KP"])
clauses = st.one_of(
    line("Proceed", "from", names, tracks, "to", names, tracks),
    line("Proceed", "from", posts, figures, "to", posts, figures),
    line("Cross", "Train", whole, st.sampled_from(["Loco", "RC"]), whole),
    line("After", "crossing Train", whole),
    line("Stop and report at", names),
    line("Report through", names, "and", names),
    line("TSR", whole, st.sampled_from(["MPH", "km/h"]), "over points at", names),
    line("TO", whole, "is", "cancelled", "at", names, tracks),
    line("Note", names, "is", st.sampled_from(["attended", "unattended"])),
    line("Note", "TWA", "Worksite located between", posts, figures, "and", posts, figures),
    line("Do not enter", names, tracks),
)
orders = st.lists(clauses, min_size=1, max_size=4).map(
    lambda lines: [p for each in lines for p in each]
)


def say(pieces, random):
    def letters(text):
        chars = [char for char in text if char.isalpha()]
        if random.random() < 0.3:
            return " ".join(PHONETIC.split()[ord(char.upper()) - 65] for char in chars)
        return random.choice([" ", "-", ". "]).join(chars)

    def word(text):
        if text in IN_FULL:
            return random.choice([text, IN_FULL[text], letters(text)])
        if text[0].isdigit() and random.random() < 0.8:
            digits = random.choice(list(SAID.values())).split()
            return " ".join("point" if char == "." else digits[int(char)] for char in text)
        return text

    def piece(text):
        if text not in NAMES:
            return " ".join(map(word, text.split()))
        name = random.choice([text, text.replace("PT ", "Port ").replace("MT ", "Mount ")])
        return name + random.choice(["", f" {letters(name)}", f", I spell {letters(name)},"])

    opening = random.choice(
        ["", "I read back, ", "Train Control, Driver of Train 1551. I read back: "]
    )
    text = (
        opening
        + random.choice([" ", ", ", "  "]).join(map(piece, pieces))
        + random.choice(["", ", over", ". Over."])
    )
    return random.choice([str, str.lower, str.upper])(text)


def spoil(pieces, random):
    at = random.randrange(len(pieces))
    piece, changes = pieces[at], [[], [pieces[at]] * 2, ["not", pieces[at]], [pieces[at], "not"]]
    for group in OPPOSITES:
        changes += [
            [other] for other in random.sample(group, 2) if piece in group and other != piece
        ] * 3
    if piece[0].isdigit():
        place = random.randrange(len(piece))
        digit = random.choice("0123456789")
        for edited in (digit, digit + piece[place], ""):
            changes += [[piece[:place] + edited + piece[place + 1 :]]] * 2
        changes.append([piece[::-1]])
    if random.random() < 0.15:
        other, swapped = random.randrange(len(pieces)), list(pieces)
        swapped[at], swapped[other] = pieces[other], piece
        return swapped
    return [each for each in [*pieces[:at], *random.choice(changes), *pieces[at + 1 :]] if each]


@settings(max_examples=1_000)
@given(orders, st.randoms(use_true_random=True))
def test_a_right_read_back_in_any_ordinary_form_is_correct(pieces, random):
    heard = say(pieces, random)
    assert mark(" ".join(pieces), heard, PLACES).verdict == "correct", heard


@settings(max_examples=2_000)
@given(orders, st.randoms(use_true_random=True))
def test_no_change_is_ever_marked_correct(pieces, random):
    spoiled = spoil(pieces, random)
    assume(spoiled != pieces)
    heard = say(spoiled, random)
    assert mark(" ".join(pieces), heard, PLACES).verdict != "correct", heard
