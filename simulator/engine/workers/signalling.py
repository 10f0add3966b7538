"""Giving a hand signal, for any worker who does."""

from collections.abc import Collection

from curriculum.schema.habits import Habit
from simulator.engine.commands import ShowHandSignal
from simulator.engine.workers.base import Intent
from simulator.phrases.gestures import Gesture, HandSignal, gesture_for, read

_S = HandSignal
# Why, the clause, and how: by day and in the dark.
_COACHING = {
    _S.STOP: ("Signal STOP", "hrsa/8/2.4.1", "both arms up", "the red lamp"),
    _S.ALL_RIGHT: (
        "Signal ALL RIGHT",
        "hrsa/8/2.4.2",
        "one arm out",
        "the white lamp, steady",
    ),
    _S.STARTING: (
        "Give the right of way",
        "hrsa/8/2.4.3",
        "the green flag, high",
        "the green lamp, high",
    ),
    _S.JOINING: (
        "Show that you are aboard",
        "hrsa/8/2.4.4",
        "the green flag, straight out",
        "the green lamp, straight out",
    ),
    _S.ADMISSION: (
        "Admit the train",
        "hrsa/8/2.4.5",
        "the green flag, high",
        "the green lamp, high",
    ),
    _S.GUARDS_ADMISSION: (
        "Admit the train",
        "hrsa/8/2.4.6",
        "the green flag, straight out",
        "the green lamp, straight out",
    ),
    _S.RELEASE_BRAKES: (
        "Have the brakes released",
        "hrsa/8/2.4.7",
        "an arc from the elbow",
        "the white lamp, in an arc from the elbow",
    ),
    _S.AWAY: (
        "Send it away from you",
        "hrsa/8/2.5.2",
        "one arm up and down",
        "the white lamp, up and down",
    ),
    _S.AWAY_SLOWLY: (
        "Send it away slowly",
        "hrsa/8/2.5.3",
        "up and down, with one arm raised",
        "the green lamp, up and down",
    ),
    _S.TOWARDS: ("Call it towards you", "hrsa/8/2.5.4", "one arm across", "the white lamp, across"),
    _S.TOWARDS_SLOWLY: (
        "Call it slowly towards you",
        "hrsa/8/2.5.5",
        "across, with one arm raised",
        "the green lamp, across",
    ),
    _S.EASE_UP: (
        "Ease it up to couple",
        "hrsa/8/2.5.6",
        "both arms in an arch",
        "the green lamp, from the wrist",
    ),
    _S.UNCLEAR: ("Wave", "hrsa/8/2.1", "anyhow", "anyhow"),
}


def signalling(
    wanted: HandSignal | None, shown: Gesture | None, habits: Collection[Habit], *, dark: bool
) -> Intent | None:
    """What to do so that this is being signalled, unless it already is."""
    if wanted is None:
        done = Intent("That signal has done its job. End it.", "hrsa/8/2.1", ShowHandSignal())
        return done if shown else None
    if Habit.SIGNALS_VAGUELY in habits:
        wanted = HandSignal.UNCLEAR
    gesture = gesture_for(wanted, dark=dark != (Habit.USES_THE_WRONG_THING in habits))
    is_a_variant = shown and wanted is HandSignal.STOP and read(shown, dark=dark) is wanted
    if gesture == shown or is_a_variant:
        return None
    why, rule, *how = _COACHING[wanted]
    return Intent(f"{why}: {how[dark]}.", rule, ShowHandSignal(gesture=gesture))
