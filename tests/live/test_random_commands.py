"""The model answer, with a hand that slips: half of what it does is garbled or random."""

from contextlib import suppress
from itertools import product
from random import Random

import pytest
from pydantic import ValidationError

from simulator.engine import injecting
from simulator.engine.commands import COMMANDS, RefusedError
from simulator.engine.interventions import Inject
from simulator.live.live_run import LiveRun
from simulator.live.room import Room
from simulator.live.visit import Visit
from simulator.records.models import Mode, Run, Worker
from simulator.web.presenters.frames import Frames
from tests.fuzzing import ROUNDS, any_command, garbled
from tests.support import CURRICULUM

TICKS = 700
# Days that once went wrong.
FOUND = [("run-round", 3)]  # a refused clip moved the place from which a call was measured


def names_in(railway):
    places = list(railway.layout.places)
    return [
        *places,
        *(f"{each} Main Line" for each in places),
        *railway.trains,
        *(each.key for each in railway.seats),
        *(f"{each}," for each in railway.seats),
        *(str(railway.layout.post_at(each.front)) for each in railway.trains.values()),
        *(each.name for each in railway.layout.sections),
        *(railway.territory.plan.signals if railway.territory else ()),
        *("Main Line", "Crossing Loop", "over", "out", "Emergency, emergency, emergency"),
    ]


def something_to_do(generator, attempt, words, wildness):
    advised = attempt.shadow.act()
    if advised is None:
        return any_command(generator, words) if generator.random() < wildness / 2 else None
    sent = advised.model_dump(mode="json")
    texts = [name for name, each in sent.items() if isinstance(each, str) and name != "do"]
    words += [sent[name] for name in texts]
    if generator.random() > wildness:
        return sent
    if texts and generator.random() < 0.7:
        name = generator.choice(texts)
        return sent | {name: garbled(generator, sent[name], words)}
    return any_command(generator, words, advised.do)


@pytest.mark.parametrize(("slug", "seed"), [*product(CURRICULUM.lessons, range(ROUNDS)), *FOUND])
def test_nothing_crashes_and_the_journal_replays_to_the_same_digest(slug, seed):
    generator = Random(f"{slug} {seed}")
    run = Run(worker=Worker(name="Test Trainee"), lesson=slug, mode=Mode.PRACTISE, seed=seed)
    live, frames = LiveRun(run, []), Frames()
    seat, attempt = Room(live).admit(None, Visit()), live.attempt
    words, live.paused = names_in(attempt.railway), False
    # Later rounds begin by working properly, and so go wrong deeper into the lesson.
    sober_until = generator.randrange(1500) if seed else 0
    while not attempt.result and attempt.tick < sober_until + TICKS:
        wildness = 0.5 * (attempt.tick >= sober_until)
        with suppress(RefusedError):
            if sent := something_to_do(generator, attempt, words, wildness):
                try:
                    command = COMMANDS.validate_python(sent)
                except ValidationError:
                    continue
                live.command(f"c{attempt.tick}", command)
        if generator.random() < wildness / 200 and (faults := injecting.possible(attempt.railway)):
            live.instruct(f"i{attempt.tick}", Inject(**generator.choice(faults)._asdict()), "Test")
        live.frame()
        if wildness and attempt.tick % 20 == 0:
            frames.next(seat)
    page = live.turn_page()
    run.tick, run.digest = page.tick, page.digest
    again = LiveRun(run, page.entries).attempt
    assert (again.digest, again.findings) == (attempt.digest, attempt.findings)
    attempt.end()
    assert live.turn_page().ending.report
