"""The marking of one seat."""

from dataclasses import replace

from simulator.engine.railway import Railway
from simulator.marking.findings import Finding, Result, Severity, decide
from simulator.marking.objectives import NEVER_SETTLED, is_met
from simulator.marking.panel import Panel


class Scorecard:
    def __init__(self, railway: Railway) -> None:
        """The railway is as this seat sees it."""
        self.railway, self.seat = railway, railway.person
        self.objectives = railway.part.objectives
        self.outstanding = list(self.objectives)
        self.findings: list[Finding] = []
        self.outcomes: list[Finding] = []  # accidents, until it is known whose they are
        self.has_erred = False
        self.excuse = ""  # why this seat can neither pass, nor fail for an unfinished job
        self.doubt = ""  # why it cannot fail at all
        self.result: Result | None = None
        self.panel = Panel(railway, self.seat, self._note)

    @property
    def failed_by(self) -> Finding | None:
        return next((each for each in self.findings if each.severity is Severity.CRITICAL), None)

    def take_stock(self) -> None:
        open_before = set(map(id, self.outstanding))
        self.outstanding = [
            each
            for each in self.objectives
            if (id(each) in open_before or each.do in NEVER_SETTLED)
            and not is_met(each, self.railway, self.panel)
        ]

    def charge(self, finding: Finding) -> None:
        """What a simulated worker does while covering the seat is nobody's finding."""
        self.has_erred |= finding.severity is Severity.CRITICAL
        if self.seat in self.railway.people:
            self.findings.append(finding)

    def close(self) -> Result:
        if not self.excuse:
            self.panel.finish()
            for objective in self.outstanding[:1]:
                text = f"The job was left unfinished. Still to do: {objective.text}"
                tick, seat = self.railway.tick, self.seat.key
                self.findings.append(Finding(tick, seat, objective.rule, Severity.CRITICAL, text))
        self.result = decide(self.findings)
        if reason := self.excuse if self.result.passed else self.doubt:
            self.result = Result(passed=False, reason=reason, counts=False)
        return self.result

    def _note(self, finding: Finding) -> None:
        if finding.rule in self.railway.scenario.strict:
            finding = replace(finding, severity=Severity.CRITICAL)
        if finding.is_an_outcome and self.railway.is_shared:
            self.outcomes.append(finding)
        else:
            self.charge(finding)
