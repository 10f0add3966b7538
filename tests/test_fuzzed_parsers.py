"""Each parser gives an answer or its own clear error, whatever it is handed."""

import re
from contextlib import suppress
from io import BytesIO
from random import Random

import pytest
from openpyxl import Workbook

from curriculum.loader import BUILT_IN, load
from curriculum.source import CurriculumError
from simulator.engine.itinerary import read_order
from simulator.engine.layout import layout_of
from simulator.live.checking import touched_by
from simulator.phrases import worksite
from simulator.phrases.calls import understand
from simulator.phrases.grammar import NotUnderstoodError, parse_order
from simulator.phrases.readback import Verdict, mark
from simulator.phrases.spoken import speak
from simulator.records import roster
from tests.fuzzing import JUNK, ROUNDS, garbled
from tests.records.test_roster import CLEAN, WIDE
from tests.support import CURRICULUM

pytestmark = pytest.mark.parametrize("seed", range(ROUNDS))
LAYOUT = layout_of(CURRICULUM.lines["prr"])
ORDERS = [
    order.text.replace("HERE", "SUMMIT Main Line")
    for lesson in CURRICULUM.lessons.values()
    if lesson.line == "prr"
    for order in lesson.scenario(Random(0)).orders
]
CALLS = [e for lesson in CURRICULUM.lessons.values() for part in lesson.brief for e in part.example]
WORDS = sorted({word for text in (*ORDERS, *CALLS) for word in text.split()})


def test_an_order_is_understood_or_the_place_is_pointed_at(seed):
    generator, understood = Random(seed), 0
    for _ in range(600):
        text = garbled(generator, generator.choice(ORDERS), WORDS)
        try:
            parse_order(text, LAYOUT.gazetteer)
        except NotUnderstoodError as error:
            assert error.expected, text  # noqa: PT017
            assert read_order(text, "SUMMIT", LAYOUT) is None, text
        else:
            read_order(text, "SUMMIT", LAYOUT)
            understood += 1
    assert 0 < understood < 600


def test_any_radio_message_is_taken_in_and_none_passes_for_an_order(seed):
    generator, places = Random(seed), LAYOUT.gazetteer
    for _ in range(300):
        text = garbled(generator, generator.choice(CALLS), WORDS)
        message = understand(text, places)
        for read in (worksite.posts_in, worksite.speeds_in):
            read(message, "MP")
        speak(text, places)
        assert mark("Remain at MP 251.37", text, places).verdict is not Verdict.CORRECT


def test_a_damaged_file_of_content_loads_or_names_its_line(seed, tmp_path):
    generator, refused = Random(seed), 0
    files = sorted([*BUILT_IN.glob("lessons/*.yaml"), BUILT_IN / "lines/shr.yaml"] * 1)
    odd = [*JUNK, "[]", "{}", "~", "*a", "&a", "!!set", "!!binary x", "? [a]", "2020-13-45", ".inf"]
    for number in range(25):
        original = generator.choice([*files, *BUILT_IN.glob("lines/*.yaml")])
        parts = re.split(r"([\w$.\"/-]+)", original.read_text(encoding="utf-8"))
        for _ in range(generator.randint(1, 3)):
            parts[generator.randrange(len(parts))] = generator.choice(
                generator.choice([odd, parts])
            )
        path = tmp_path / str(number) / original.relative_to(BUILT_IN)
        path.parent.mkdir(parents=True)
        path.write_text("".join(parts), encoding="utf-8")
        try:
            assert touched_by(path.parents[1], load(path.parents[1], onto=CURRICULUM)) is not None
        except CurriculumError as error:
            refused += all(each.path == path and each.line >= 1 for each in error.problems)
    assert refused


@pytest.mark.django_db
def test_a_damaged_roster_is_planned_or_refused(seed):
    generator, book, refused = Random(seed), Workbook(), 0
    for row in WIDE:
        book.active.append(row)
    book.save(saved := BytesIO())
    for _ in range(150):
        cells = re.split(r"([,\n/])", CLEAN)
        cells[generator.randrange(len(cells))] = generator.choice([*JUNK, *cells])
        text = "".join(cells)
        raw = bytearray(generator.choice([text.encode(), text.encode("utf-16"), saved.getvalue()]))
        for _ in range(generator.randrange(3)):
            raw[generator.randrange(len(raw))] = generator.randrange(256)
        with suppress(roster.RosterError):
            refused += 1
            roster.plan_for("roster", bytes(raw))
            refused -= 1
    assert 0 < refused < 150
