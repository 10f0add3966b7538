"""What a worker carries as evidence of competence (HRSA 3/11). Its QR code is the authority."""

from collections.abc import Sequence
from datetime import date

from django.utils import timezone
from django.utils.formats import date_format

from simulator.records.exports.pen import BRASS, NAVY, SOFT, WHITE, Pen
from simulator.records.models import CompetenceRecord, Site, Worker
from simulator.records.standing import title_of

_CARD = (85.6, 54)


def card_number(worker: Worker) -> str:
    """Printed beside the code and shown by it, to tie the two together without a name."""
    return f"{worker.card_key[:4]}-{worker.card_key[4:8]}".upper()


def certificate(record: CompetenceRecord, url: str) -> bytes:
    worker, title = record.worker, title_of(record.competency)
    pen = Pen(f"Certificate of competence: {worker}, {title}", 297, 210)
    pen.box(10, 10, 277, 190, NAVY, edge=4)
    pen.box(13, 13, 271, 184, BRASS, edge=1)
    for text, y, size, is_main in [
        (record.organisation or Site.current().organisation, 178, 17, False),
        ("Certificate of competence", 160, 34, True),
        (worker.name, 131, 40, True),
        (f"Worker number {worker.worker_number}" if worker.worker_number else "", 121, 13, False),
        ("was assessed in the practice and theory of safeworking as", 106, 15, False),
        (title, 92, 28, True),
    ]:
        colour = NAVY if is_main else SOFT
        pen.write(text, 148.5, y, size, 240, align="centre", colour=colour, bold=is_main)
    pen.box(118.5, 151, 60, 0.6, BRASS)
    facts = {
        "Assessed": _long(record.assessed_on),
        "Reassessment due": _long(record.due_on),
        "Assessor": ", ".join(filter(None, [record.assessor_name, record.assessor_qualifications])),
        "Training recorded": f"{record.training_minutes} min" if record.training_minutes else "",
        "Source": "The railway's earlier records" if record.kind == record.Kind.IMPORTED else "",
    }
    for row, (label, fact) in enumerate(each for each in facts.items() if each[1]):
        pen.write(label, 30, 62 - 9 * row, 13, 44, colour=SOFT)
        pen.write(fact, 76, 62 - 9 * row, 13, 140, bold=True)
    pen.code(url, 231, 35, 34)
    pen.write("Scan for today's status", 248, 28, 10, 50, align="centre", colour=SOFT)
    pen.write(f"Card {card_number(worker)}", 248, 23, 10, 50, align="centre", colour=SOFT)
    return pen.finish()


def wallet_card(worker: Worker, records: Sequence[CompetenceRecord], url: str) -> bytes:
    """On A4: two faces the size of a bank card, side by side, to cut out and fold."""
    pen = Pen(f"Competence card: {worker}", 210, 297)
    (wide, high), left, foot = _CARD, 19.4, 210
    back, top = left + wide, foot + high
    advice = "Print at actual size. Cut around the edge, and fold down the middle."
    pen.write(advice, 105, top + 8, 11, 170, align="centre", colour=SOFT)
    organisation = Site.current().organisation or "Rail safety worker"
    for x, heading in [(left, organisation), (back, "Competencies, and when each is due")]:
        pen.box(x, top - 9, wide, 9, NAVY)
        pen.box(x, top - 9.7, wide, 0.7, BRASS)
        pen.box(x, foot, wide, high, SOFT, edge=0.4)
        pen.write(heading, x + 4, top - 6, 10.5, wide - 8, colour=WHITE, bold=True)
    pen.write(worker.name, left + 4, top - 17.5, 15, wide - 8, bold=True)
    lines = [
        f"No {worker.worker_number}" if worker.worker_number else "",
        f"Card {card_number(worker)}",
        f"Printed {_long(timezone.localdate())}",
    ]
    for row, line in enumerate(filter(None, lines)):
        pen.write(line, left + 4, top - 25 - 5 * row, 9.5, 46)
    pen.write("Scan for today's status", left + 4, foot + 4.5, 9.5, 46, colour=SOFT)
    pen.code(url, back - 32, foot + 4, 28)
    step = min(6, 39 / max(len(records), 1))
    for row, record in enumerate(records, 1):
        y, size = top - 11 - step * row, min(10, 2.1 * step)
        pen.write(title_of(record.competency), back + 4, y, size, 52, bold=True)
        due = date_format(record.due_on, "j M Y")
        pen.write(due, back + wide - 4, y, size, 25, align="right")
    return pen.finish()


def _long(day: date) -> str:
    return date_format(day, "j F Y")
