"""When a run is over: the job is done, it is past saving, or time is up."""

from collections.abc import Collection

from simulator.engine.events import Collided, Event, HandedOver
from simulator.engine.incident.events import Overtaken
from simulator.engine.railway import Railway
from simulator.engine.units import METRE, MINUTE, SECOND
from simulator.marking.blame import Blame
from simulator.marking.monitors.limits import LimitsMonitor
from simulator.marking.scorecard import Scorecard
from simulator.phrases.parties import CONTROL

# Once the job is done or past saving, there is this long to finish on the radio.
_LAST_WORDS = 30 * SECOND
_LAST_CHORES = 3 * MINUTE
_STALLED = 5 * MINUTE
_TO_SEE_THE_END = 5 * SECOND
_RUNAWAY = 500 * METRE
# People are slower together than one person is among simulated workers.
_CREW_TAKES = 2


class Ending:
    def __init__(self, railway: Railway, cards: Collection[Scorecard], blame: Blame) -> None:
        self._railway, self._cards, self._blame = railway, cards, blame
        self._limits = [e.panel[LimitsMonitor] for e in cards if LimitsMonitor in e.panel]
        self._allowed = railway.scenario.minutes_allowed * MINUTE * min(len(cards), _CREW_TAKES)
        self._winding_up_since: int | None = None
        self._cut_short = False
        self._wrecked_at: int | None = None
        self._last_stirred = 0

    def notice(self, event: Event) -> None:
        self._cut_short |= isinstance(event, Collided | HandedOver | Overtaken)
        self._last_stirred = event.tick

    def has_come(self) -> bool:
        railway, now = self._railway, self._railway.tick
        if self._cut_short or now >= self._allowed:
            return True
        if railway.yard and railway.yard.is_wrecked:
            self._wrecked_at = self._wrecked_at or now
            return now - self._wrecked_at >= _TO_SEE_THE_END
        failed = next(filter(None, (each.failed_by for each in self._cards)), None)
        if failed and now - self._last_stirred > _STALLED:
            return True
        if failed and railway.territory and now - failed.tick > _LAST_WORDS:
            return True
        overrun = False
        for limits in self._limits:
            if limits.exceeded_at:
                overrun |= not limits.train.speed
                if abs(limits.train.front - limits.exceeded_at) > _RUNAWAY:
                    return True
        has_coupled = bool(railway.shunt and railway.shunt.is_coupled)
        if any(each.outstanding for each in self._cards) and not overrun and not has_coupled:
            self._winding_up_since = None
            return False
        if self._winding_up_since is None:
            self._winding_up_since = now
        return self._has_wound_up(now - self._winding_up_since, overrun=overrun)

    def _has_wound_up(self, waited: int, *, overrun: bool) -> bool:
        railway, last = self._railway, self._railway.radio.last
        unscripted = (each.seat for each in self._cards if not each.objectives)
        if waited < _LAST_CHORES and any(map(self._blame.has_work, unscripted)):
            return False
        signed_off = not overrun and (last is None or last.message.ending == "out")
        if railway.yard and not (last and CONTROL in (last.seat, last.to)):
            return waited >= _TO_SEE_THE_END
        return not railway.radio.on_air and (signed_off or waited > _LAST_WORDS)
