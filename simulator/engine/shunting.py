"""A shunting job on one track: marks to stop at, and a carriage to couple to."""

from curriculum.schema.fixtures import Shunt
from simulator.engine.train import Train
from simulator.engine.units import METRE, Heading
from simulator.phrases.parties import Party, Role

ON_THE_MARK = 7 * METRE
_BESIDE_THE_CARRIAGE = 4 * METRE


class ShuntJob:
    def __init__(self, shunt: Shunt, train: Train, place: str) -> None:
        self.train, self.shunter = train, Party(Role.SHUNTER, place)
        self.towards = Heading.of(shunt.carriage * train.facing)
        self.face = train.span.edge(self.towards) + self.towards * abs(shunt.carriage) * METRE
        self.post = self.face + self.towards * _BESIDE_THE_CARRIAGE
        self.marks = [self.near_end + train.facing * each * METRE for each in shunt.marks]
        self.marks_made = 0
        self.is_coupled = False

    @property
    def near_end(self) -> int:
        """The end of the train that is nearer the shunter."""
        return self.train.span.edge(self.towards)

    @property
    def gap(self) -> int:
        return (self.face - self.near_end) * self.towards

    @property
    def to_mark(self) -> int | None:
        """How far towards the shunter the next mark lies, while there is one."""
        if self.marks_made == len(self.marks):
            return None
        return (self.marks[self.marks_made] - self.near_end) * self.towards

    @property
    def closing(self) -> int:
        """The train's speed towards the shunter."""
        return self.train.speed * self.train.facing * self.towards

    def stopped(self) -> None:
        self.marks_made += self.to_mark is not None and abs(self.to_mark) <= ON_THE_MARK
