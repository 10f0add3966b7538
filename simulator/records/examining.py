"""Sitting a theory paper."""

from collections.abc import Sequence
from random import SystemRandom

from django.core.exceptions import ValidationError
from django.utils import timezone

from simulator.marking.theory import draw_paper
from simulator.records import audit, studying
from simulator.records.competence import review, title_of
from simulator.records.content import installed
from simulator.records.models import Answer, Paper, TheoryResult, Worker
from simulator.records.writing import one_at_a_time


@one_at_a_time()
def begin_paper(worker: Worker, competency: str) -> Paper:
    """One that is going badly cannot be swapped for a fresh one."""
    if under_way := worker.papers.filter(competency=competency, result=None).first():
        return under_way
    curriculum, generator = installed(), SystemRandom()
    asked = curriculum.competencies[competency]
    questions = draw_paper(curriculum.bank_for(competency), asked.questions, generator)
    if not questions:
        raise ValidationError(f"There are no questions for {asked.title} yet.")
    paper = worker.papers.create(competency=competency, pass_mark=asked.pass_mark)
    Answer.objects.bulk_create(
        Answer.asking(paper, number, each, generator) for number, each in enumerate(questions, 1)
    )
    return paper


@one_at_a_time()
def save_answer(answer: Answer, given: Sequence[str]) -> None:
    """Nothing at all clears it. Raises ValueError for what is no answer to the question."""
    if Paper.objects.filter(pk=answer.paper_id, result=None).exists():
        answer.given = answer.posed.read(given) if any(given) else None
        answer.save(update_fields=["given"])


@one_at_a_time()
def hand_in(paper: Paper) -> TheoryResult:
    paper.refresh_from_db()
    if paper.result:
        return paper.result
    answers = list(paper.answers.all())
    for each in answers:
        each.was_right = each.given is not None and each.posed.is_right(each.given)
    Answer.objects.bulk_update(answers, ["was_right"])
    missed = [each.posed.question for each in answers if not each.was_right]
    percent = 100 * (len(answers) - len(missed)) // len(answers)
    result = paper.result = paper.worker.theory_results.create(
        competency=paper.competency,
        sat_on=timezone.localdate(paper.started_at),
        percent=percent,
        passed=percent >= paper.pass_mark and not any(each.must_pass for each in missed),
    )
    paper.save()
    studying.bring_back(paper.worker_id, missed)
    text = f"Sat the {title_of(paper.competency)} theory paper: {result}, {percent}%."
    audit.note(paper.worker, paper.worker, text)
    review(paper.worker, paper.competency)
    return result
