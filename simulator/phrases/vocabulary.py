"""The prescribed words of HRSA section 7."""

from string import ascii_lowercase

_words = str.split

DIGIT_NAMES = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")

# The pronunciations of 7/2.1, and the variants that radio users bring from elsewhere.
DIGITS = {name: str(digit) for digit, name in enumerate(DIGIT_NAMES)} | {
    "zeeroh": "0",
    "oh": "0",
    "nought": "0",
    "wun": "1",
    "too": "2",
    "thuhree": "3",
    "tree": "3",
    "fower": "4",
    "fiyiv": "5",
    "fife": "5",
    "ate": "8",
    "nineer": "9",
    "niner": "9",
}
SOUNDS_LIKE_A_DIGIT = {"to": "2", "for": "4"}
POINT = frozenset({"point", "decimal"})

_TEENS = "ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
TEENS = {word: value for value, word in enumerate(_words(_TEENS), 10)}
TENS = {word: 10 * value for value, word in enumerate(_words(_TENS), 2)}
FRACTIONS: dict[tuple[str, ...], str] = {
    ("and", "a", "half"): ".5",
    ("and", "a", "quarter"): ".25",
    ("and", "three", "quarters"): ".75",
}

PHONETIC = _words("""
    alpha bravo charlie delta echo foxtrot golf hotel india juliet kilo lima mike november
    oscar papa quebec romeo sierra tango uniform victor whisky xray yankee zulu
""")
LETTERS = (
    {letter: letter for letter in ascii_lowercase}
    | {word: word[0] for word in PHONETIC}
    | {"alfa": "a", "juliett": "j", "whiskey": "w"}
)

# 7/7.1.2. The first reading of each is the one that simulated workers say.
ABBREVIATIONS: dict[str, tuple[str, ...]] = {
    "C": ("Curve",),
    "GIC": ("Guard in Charge",),
    "Hrs": ("hours",),
    "HTV": ("Heavy Track Vehicle",),
    "km": ("kilometres", "kilometre", "kilometers", "kilometer", "kilometre reference"),
    "km/h": (
        "kilometres per hour",
        "kilometers per hour",
        "kilometres an hour",
        "kilometers an hour",
        "km per hour",
    ),
    "KP": ("Kilometre Post", "kilometer post", "km post"),
    "LTV": ("Light Track Vehicle",),
    "Loco": ("Loco", "locomotive"),
    "LP": ("Local Possession",),
    "m": ("metres", "metre", "meters", "meter"),
    "MIC": ("Motor Inspection Car",),
    "Mins": ("minutes",),
    "MT": ("Mount",),
    "MP": ("Milepost",),
    "MPH": ("miles per hour", "miles an hour"),
    "No": ("Number",),
    "Psgr": ("Passenger",),
    "PT": ("Port",),
    "RC": ("Rail Car",),
    "RRV": ("Road Rail Vehicle",),
    "SMC": ("Steam Motor Coach",),
    "STN": ("Special Train Notice",),
    "TN": ("Train Notice",),
    "TO": ("Train Order",),
    "TOA": ("Track Occupancy Authority",),
    "TOW": ("Train Order Working",),
    "TSR": ("Temporary Speed Restriction",),
    "TWA": ("Track Work Authority",),
    "YLS": ("Yard Limit Sign",),
}

# A typing slip in one of these is never given the benefit of the doubt.
VITAL = frozenset(
    _words("""
    main line crossing loop goods siding depot road yard limit limits end up down towards
    not no never unless until after before then except only attended unattended proceed work
    remain stop report through cross pass allow shunt set back return enter cancel cancelled
    fulfil propel haul recover protection signal home outer inner
""")
)

# The rulebook itself writes both Yard Limit and Yard Limits. The rest are spellings.
SAME_WORD = [
    {"limit", "limits"},
    {"fulfil", "fulfill"},
    {"cancelled", "canceled"},
    {"authorised", "authorized"},
]

# These may be dropped or added in ordinary speech, so an assessor decides.
SLIGHT = frozenset({"the", "is", "as", "um", "er", "uh", "ah", "please", "ok", "okay", "thanks"})
