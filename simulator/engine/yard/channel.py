"""The state of the talk between one shunter and one driver."""

from dataclasses import dataclass, field

from curriculum.schema.yard_job import Trouble
from simulator.engine.units import Heading
from simulator.phrases.briefing import Method
from simulator.phrases.shunting import Listener, Measure


@dataclass
class Channel:
    listener: Listener
    to_come: list[Trouble] = field(default_factory=list)
    is_dead: bool = False  # the shunter's radio
    changes_at: int | None = None  # the tick at which it will die, or work again
    keyed_at: int = 0  # where the engine was when the last call began
    awaits_agreement: bool = False
    method: Method = Method.RADIO
    # What a call may leave unsaid, because the one before it said so.
    heading: Heading | None = None
    measure: Measure = Measure.METRES
    length: Measure = Measure.CARS

    def strikes(self, kind: str, metres_run: int) -> bool:
        """Whether this trouble is now due. Each comes only once."""
        due = next((e for e in self.to_come if e.kind == kind and e.after <= metres_run), None)
        if due:
            self.to_come.remove(due)
        return due is not None
