"""When several people work one railway, nobody answers for what another did."""

from collections import Counter
from collections.abc import Collection

from simulator.engine.events import Event, Seated, Voiced
from simulator.engine.simulation import Simulation
from simulator.engine.units import MINUTE, SECOND
from simulator.marking.scorecard import Scorecard
from simulator.phrases.parties import CONTROL, Party

# Our assumptions: how long a seat may leave its work before it is holding everyone up, and how
# much of a run its person must have been there for.
HOLDING_UP = 2 * MINUTE
LEAST_PRESENCE = 0.75
LOOKS_EVERY = 5 * SECOND
_UNHEARD = (
    "A call was made by voice alone. The simulator cannot hear, so the instructor must judge."
)


class Blame:
    def __init__(self, simulation: Simulation, cards: Collection[Scorecard]) -> None:
        self._simulation, self._railway, self._cards = simulation, simulation.railway, cards
        self._neglected: Counter[Party] = Counter()
        self._absent: Counter[Party] = Counter()
        self._acts: Counter[Party] = Counter()
        self._had_an_instructor = False

    def notice(self, event: Event) -> None:
        match event:
            case Seated(by_an_instructor=True):
                self._had_an_instructor = True
            case Voiced(seat=speaker):
                for card in self._cards:
                    card.doubt = _UNHEARD
                    card.excuse = _UNHEARD if card.seat == speaker else card.excuse

    def look(self) -> None:
        if any(card.outcomes for card in self._cards):
            self._share_out()
        if len(self._cards) > 1 and self._railway.tick % LOOKS_EVERY == 0:
            for card in self._cards:
                self._watch(card.seat)

    def has_work(self, seat: Party) -> bool:
        """Whether a competent worker in this seat would be doing something now."""
        return any(each.command for each in self._simulation.workers[seat].intents())

    def excuse(self) -> None:
        """Called as the run ends."""
        is_done = not any(card.outstanding for card in self._cards)
        for card in self._cards:
            is_finished = not card.outstanding and (is_done or bool(card.objectives))
            card.excuse = card.excuse or self._excuse_for(card.seat, is_finished=is_finished)

    def _excuse_for(self, seat: Party, *, is_finished: bool) -> str:
        railway, is_a_crew = self._railway, len(self._cards) > 1
        if self._absent[seat] > railway.tick * (1 - LEAST_PRESENCE):
            return "A simulated worker covered this seat for much of the run."
        if is_finished:
            is_idle = is_a_crew and not self._simulation.acts[seat]
            return "Nothing was done from this seat." if is_idle else ""
        if railway.is_meddled_with or self._had_an_instructor:
            return "What the instructor did may have kept the job from being finished."
        is_the_cause = self._neglected[seat] >= max(HOLDING_UP, *self._neglected.values(), 0)
        has_a_job = any(card.outstanding for card in self._cards if card.seat == seat)
        if is_a_crew and not (is_the_cause and has_a_job):
            return "The exercise ended before this seat could finish its job."
        return ""

    def _watch(self, seat: Party) -> None:
        acts = self._simulation.acts[seat]
        if seat not in self._railway.people:
            self._absent[seat] += LOOKS_EVERY
        if acts != self._acts[seat]:
            self._acts[seat], self._neglected[seat] = acts, 0
        elif seat in self._railway.people and self.has_work(seat):
            self._neglected[seat] += LOOKS_EVERY

    def _share_out(self) -> None:
        """An accident belongs to whoever broke a rule before it, or else to whoever could see."""
        has_a_cause = self._had_an_instructor or any(card.has_erred for card in self._cards)
        yard, is_shared = self._railway.yard, sum(bool(e.outcomes) for e in self._cards) > 1
        for card in (each for each in self._cards if each.outcomes):
            could_not_see = is_shared and card.seat == (yard.driver if yard else CONTROL)
            if card.has_erred or not (has_a_cause or could_not_see):
                for finding in card.outcomes:
                    card.charge(finding)
            else:
                card.excuse = "Something went wrong that was not this seat's doing."
            card.outcomes.clear()
