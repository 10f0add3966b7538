"""Quick questions on the catalogue of signals and signs, and their marking."""

from collections.abc import Iterable
from dataclasses import dataclass
from random import Random
from typing import Literal

from curriculum.schema.catalogue import Entry, Family
from simulator.phrases.gestures import Gesture, HandSignal, read

MOST_CHOICES = 4
_FROM_THE_GUARD = (HandSignal.STARTING, HandSignal.JOINING, HandSignal.GUARDS_ADMISSION)


@dataclass(frozen=True)
class Card:
    """One thing to know: how to `act` on a signal, or how to `give` it."""

    family: Family
    entry: Entry
    skill: Literal["act", "give"]

    @property
    def key(self) -> str:
        return f"{self.entry.slug}/{self.skill}"


@dataclass(frozen=True)
class Question:
    card: Card
    setting: str
    figure: str = ""
    choices: tuple[str, ...] = ()
    dark: bool = False

    def is_right(self, answer: str) -> bool:
        """Raises ValueError for what is no answer to this question at all."""
        entry = self.card.entry
        if self.choices:
            if answer not in self.choices:
                raise ValueError("Choose one of the answers.")
            return answer == entry.act
        if entry.code:
            if not answer or not set(answer.split()) <= {"long", "short"}:
                raise ValueError("Sound at least one long or short before you answer.")
            return tuple(answer.split()) == entry.code
        try:
            gesture = Gesture.parse(answer)
        except ValueError:
            raise ValueError("Choose what to hold, and how to move it.") from None
        return gesture.holding.is_lamp == self.dark and entry.signal == read(
            gesture,
            dark=self.dark,
            by_guard=entry.signal in _FROM_THE_GUARD,
            in_charge=entry.signal == HandSignal.GUARDS_ADMISSION,
        )


def cards_in(families: Iterable[Family]) -> dict[str, Card]:
    entries = [(family, entry) for family in families for entry in family.entries]
    cards = [Card(family, entry, "act") for family, entry in entries]
    cards += [Card(family, entry, "give") for family, entry in entries if entry.occasions]
    return {card.key: card for card in cards}


def ask(card: Card, generator: Random) -> Question:
    entry = card.entry
    if card.skill == "give":
        dark = bool(entry.signal) and generator.random() < 0.5
        return Question(card, generator.choice(entry.occasions), dark=dark)
    wrong = card.family.wrong_for(entry)
    # A look-alike's own act comes first, and must be among the choices.
    wrong = wrong[: MOST_CHOICES - 1] if entry.like else wrong
    choices = [entry.act, *generator.sample(wrong, min(len(wrong), MOST_CHOICES - 1))]
    generator.shuffle(choices)
    return Question(card, entry.context, generator.choice(entry.figures or [""]), tuple(choices))
