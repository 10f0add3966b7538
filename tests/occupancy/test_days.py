"""A controller who proposes at random, and issues whatever `check_authority` permits.

The trains here move by what each proposal was meant to say, in a model of the line that shares
nothing with the engine. Position 2n is the nth location, and odd positions are the sections.
"""

from collections import Counter
from dataclasses import dataclass, field
from random import Random

import pytest

from tests.occupancy.cases import UNITS, decide, order, work
from tests.support import CURRICULUM

MAIN = "Main Line"


@dataclass
class Leg:
    to: int
    track: str
    waits_for: str | None = None


@dataclass
class Train:
    number: str
    at: int
    track: str | None
    orders: list = field(default_factory=list)  # (form, legs)
    reported: str | None = None


class Day:
    def __init__(self, seed, ask=decide):
        self.random, self.ask = Random(seed), ask
        self.line = CURRICULUM.lines[self.random.choice(["prr", "shr"])]
        self.places = self.line.locations
        self.yards = [
            2 * n for n, place in enumerate(self.places) if place.kind in ("crossing", "terminal")
        ]
        first = self.random.randrange(len(self.yards) - 2)
        self.yards = self.yards[first : first + 3]
        berths = self.random.sample(
            [(at, track) for at in self.yards for track in self.tracks(at)], 3
        )
        self.trains = [Train(number, *berth) for number, berth in zip(UNITS, berths, strict=False)]
        self.works, self.numbers, self.tally = [], iter(range(1, 999)), Counter()

    def tracks(self, at):
        return [MAIN, *self.places[at // 2].tracks]

    def spot(self, at, track):
        return f"{self.places[at // 2].name} {track}"

    def post(self, section, share):
        low, high = (float(self.places[(section + side) // 2].at) for side in (-1, 1))
        return f"{self.line.post} {low + (high - low) * share:.2f}"

    def where(self, train):
        if train.at % 2:
            return self.post(train.at, 0.5)
        return (
            self.spot(train.at, train.track)
            if self.places[train.at // 2].tracks
            else self.places[train.at // 2].name
        )

    def permits(self, form):
        held = [form | {"at": train.reported} for train in self.trains for form, _ in train.orders]
        idle = [
            {"train": train.number, "at": self.where(train)}
            for train in self.trains
            if not train.orders
        ]
        decision = self.ask(
            form, *held, *(each for each, _ in self.works), railway=self.line.slug, standing=idle
        )
        self.tally[decision["kind"], decision["permitted"]] += 1
        return decision["permitted"]

    def propose_an_order(self):
        choose = self.random.choice
        train, other = self.random.sample(self.trains, 2)
        named = f"Train {other.number} Loco {UNITS[other.number]}"
        start, track, opening, keeps = train.at, train.track, "", []
        if train.orders:
            last, legs = train.orders[-1]
            if len(train.orders) > 1:
                return
            if choose([True, False]):
                start, track, opening, keeps = (
                    legs[-1].to,
                    legs[-1].track,
                    f"Fulfil {last['id']} then ",
                    train.orders,
                )
            else:
                opening = f"{last['id']} is cancelled at {self.where(train)} Now "
                train.reported = self.where(train)
        origin = self.spot(start, track) if keeps else self.where(train)
        end = choose([at for at in self.yards if at != start])
        legs = [Leg(end, choose(self.tracks(end)))]
        text = f"proceed from {origin} to {self.spot(end, legs[0].track)}"
        match choose(["plain", "cross", "cross", "wait", "cross and go on", "work"]):
            case "cross":
                text += f" Cross {named}"
            case "wait" if start % 2 == 0:
                text = f"After crossing {named} {text} Report before departure from {origin}"
                legs[0].waits_for = other.number
            case "cross and go on":
                onward = choose([at for at in self.yards if at != end])
                legs.append(Leg(onward, choose(self.tracks(onward)), other.number))
                text += f" Cross {named} After crossing {named} proceed to {self.spot(onward, legs[1].track)}"
                text += f" Report before departure from {self.spot(end, legs[0].track)}"
            case "work" if start in self.yards:
                text = f"work as required between {origin} and {self.spot(end, legs[0].track)} Return to {origin}"
                legs.append(Leg(start, track))
        for form, _ in self.works:
            if form["kind"] == "TWA" and choose([True, True, False]):
                text += f" Note TWA Worksite located between {form['from']} and {form['to']}"
        form = order(opening + text, train.number, next(self.numbers))
        if self.permits(form | {"at": None if keeps else self.where(train)}):
            train.orders, train.reported = [*keeps, (form, legs)], train.reported if keeps else None

    def propose_track_work(self):
        section = self.random.randrange(self.yards[0] + 1, self.yards[-1], 2)
        kind = self.random.choice(["TOA", "TOA", "TWA", "LP"])
        # Trains report from the middle of a section, so work lies wholly before or after that.
        shares = self.random.choice([(0.3, 0.4), (0.6, 0.7)])
        form = work(kind, *(self.post(section, share) for share in shares), next(self.numbers))
        if self.permits(form):
            self.works.append((form, (section, shares[0] > 0.5)))

    def move(self, train):
        if not train.orders:
            return
        legs = train.orders[0][1]
        leg = legs[0]
        if leg.waits_for:
            if not any(
                each.number == leg.waits_for and each.at == train.at for each in self.trains
            ):
                return
            leg.waits_for = None
        step = 1 if leg.to > train.at else -1
        crossed = (train.at, step > 0) if train.at % 2 else (train.at + step, step < 0)
        train.at += step
        train.track = leg.track if train.at == leg.to else MAIN
        self.tally["moves"] += 1
        for form, site in self.works:
            assert site != crossed or form["kind"] == "TWA", f"{train} ran into {form}"
        for other in self.trains:
            is_yard = train.at % 2 == 0 and self.places[train.at // 2].tracks
            if other is not train and other.at == train.at:
                assert is_yard, f"{train} met {other} in a section"
                assert other.track != train.track, f"{train} ran into {other}"
                self.tally["crosses"] += 1
        if self.random.random() < 0.6:
            train.reported = self.where(train)
        if train.at == leg.to and not (legs.pop(0) and legs):
            train.orders, train.reported = train.orders[1:], None

    def run(self):
        for _ in range(60):
            luck = self.random.random()
            if luck < 0.36:
                self.propose_an_order()
            elif luck < 0.42:
                self.propose_track_work()
            elif luck < 0.46 and self.works:
                self.works.pop(0)
            else:
                self.move(self.random.choice(self.trains))
        return self.tally


@pytest.mark.parametrize("first", range(0, 1_000, 250))
def test_over_a_thousand_days_trains_never_meet_or_enter_work_that_excludes_them(first):
    tally = sum((Day(seed).run() for seed in range(first, first + 250)), Counter())
    # A check that refused everything would keep trains apart too.
    assert min(tally[kind, True] for kind in ("PA", "CPA", "WA", "TOA", "TWA", "LP")) >= 25
    assert tally["moves"] > 1_000
    assert tally["crosses"] > 100


def test_the_days_are_dangerous_when_nothing_is_checked():
    def permit(*_, **__):
        return {"kind": None, "permitted": True}

    with pytest.raises(AssertionError, match=r"met|ran into"):
        [Day(seed, permit).run() for seed in range(5)]
