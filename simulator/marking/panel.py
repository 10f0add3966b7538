"""The monitors that watch one seat."""

from collections.abc import Callable
from typing import TypeVar, cast

from simulator.engine.events import Event
from simulator.engine.railway import Railway
from simulator.marking.findings import Finding
from simulator.marking.monitors import (
    copies,
    crosses,
    emergencies,
    fixed_signals,
    graph,
    hazards,
    issuing,
    levers,
    limits,
    mishaps,
    people,
    radio,
    reports,
    shunting,
    signallers,
    signals,
    speed,
    warnings,
)
from simulator.marking.monitors.base import CabMonitor, Monitor
from simulator.marking.monitors.incident import crossings, moving, protection
from simulator.marking.monitors.incident.calls import CallsMonitor
from simulator.marking.monitors.site import admitting, driving, starting, walking
from simulator.marking.monitors.site.finishing import HandBackMonitor
from simulator.marking.monitors.territory.driving import AuthorityMonitor, LineSpeedMonitor
from simulator.marking.monitors.territory.panel import AffectedSignalMonitor, PuttingBackMonitor
from simulator.marking.monitors.territory.tram import JunctionMonitor, LineOfSightMonitor
from simulator.marking.monitors.yard import calls, finishing, obedience, road, stock
from simulator.phrases.parties import Party, Role

_ON_THE_RADIO = (radio.RadioMonitor, emergencies.EmergencyMonitor, emergencies.GuessMonitor)
MONITORS: dict[Role, tuple[type[Monitor], ...]] = {
    Role.DRIVER: (
        fixed_signals.FalseFlagMonitor,
        limits.LimitsMonitor,
        fixed_signals.FixedSignalMonitor,
        fixed_signals.OrderSignalMonitor,
        shunting.ObedienceMonitor,
        shunting.CouplingMonitor,
        hazards.HazardMonitor,
        mishaps.MishapMonitor,
        driving.WorksiteMonitor,
        people.WorksiteWhistleMonitor,
        people.SignallerMonitor,
        signals.RightOfWayMonitor,
        signals.CollisionMonitor,
        speed.SpeedMonitor,
        warnings.CrossingWhistleMonitor,
        warnings.StartingWhistleMonitor,
        warnings.HeadlightMonitor,
        copies.ReadBackMonitor,
        copies.CopyMonitor,
        reports.ReportMonitor,
        reports.FulfilmentMonitor,
        copies.SoundOrderMonitor,
        crosses.EntryMonitor,
        crosses.PointsMonitor,
        *_ON_THE_RADIO,
    ),
    Role.SHUNTER: (
        signallers.ClarityMonitor,
        shunting.StopShortMonitor,
        shunting.EaseUpMonitor,
        shunting.CouplingMonitor,
        *_ON_THE_RADIO,
    ),
    Role.GUARD: (signallers.ClarityMonitor, signallers.DepartureMonitor, *_ON_THE_RADIO),
    Role.STATION_MASTER: (levers.LeverMonitor, *_ON_THE_RADIO),
    Role.PROTECTION_OFFICER: (
        starting.MethodMonitor,
        starting.WorkCopyMonitor,
        admitting.AdmissionMonitor,
        starting.DangerZoneMonitor,
        HandBackMonitor,
        *_ON_THE_RADIO,
    ),
    Role.KEEPER: (signallers.ClarityMonitor, *_ON_THE_RADIO),
    Role.TRACK_WORKER: (walking.WalkingMonitor, *_ON_THE_RADIO),
    Role.CONTROLLER: (
        issuing.AuthorityMonitor,
        issuing.AccidentMonitor,
        issuing.ConfirmationMonitor,
        issuing.ClosingMonitor,
        graph.PlotMonitor,
        graph.BlockingMonitor,
        graph.WorksiteWarningMonitor,
        graph.HandoverMonitor,
        *_ON_THE_RADIO,
    ),
}

ON_PATROL: tuple[type[Monitor], ...] = (
    driving.PatrolMonitor,
    signals.CollisionMonitor,
    speed.SpeedMonitor,
    warnings.CrossingWhistleMonitor,
    warnings.HeadlightMonitor,
    *_ON_THE_RADIO,
)
IN_A_YARD: dict[Role, tuple[type[Monitor], ...]] = {
    Role.DRIVER: (
        obedience.RadioObedienceMonitor,
        obedience.AcknowledgementMonitor,
        road.DamageMonitor,
        calls.YardRadioMonitor,
    ),
    Role.SHUNTER: (
        calls.UnderstandingMonitor,
        calls.CallMonitor,
        road.DamageMonitor,
        road.RoadMonitor,
        road.ApproachMonitor,
        road.PositionMonitor,
        stock.StockMonitor,
        finishing.FinishingMonitor,
        signallers.ClarityMonitor,
        calls.YardRadioMonitor,
    ),
}

IN_AN_INCIDENT: dict[Role, tuple[type[Monitor], ...]] = {
    Role.DRIVER: (
        CallsMonitor,
        protection.ProtectionMonitor,
        protection.FoulingMonitor,
        moving.StandingMonitor,
        moving.SetBackMonitor,
        moving.AssistingMonitor,
        moving.DefectMonitor,
        crossings.ApproachMonitor,
    ),
    Role.KEEPER: (CallsMonitor, crossings.KeeperMonitor),
    Role.CONTROLLER: (CallsMonitor,),
}

UNDER_SIGNALS: tuple[type[Monitor], ...] = (CallsMonitor, AuthorityMonitor, LineSpeedMonitor)
ON_A_TRAMWAY = (*UNDER_SIGNALS, LineOfSightMonitor, JunctionMonitor)
AT_A_PANEL: tuple[type[Monitor], ...] = (CallsMonitor, PuttingBackMonitor, AffectedSignalMonitor)

Wanted = TypeVar("Wanted", bound=Monitor)


def _watching(railway: Railway, seat: Party) -> tuple[type[Monitor], ...]:
    if territory := railway.territory:
        driving = ON_A_TRAMWAY if territory.is_a_tramway else UNDER_SIGNALS
        return AT_A_PANEL if seat == territory.controller else driving
    kinds = (IN_A_YARD if railway.yard else MONITORS)[seat.role]
    kinds = ON_PATROL if railway.scenario.patrol else kinds
    return kinds + (IN_AN_INCIDENT.get(seat.role, ()) if railway.incident else ())


class Panel:
    def __init__(self, railway: Railway, seat: Party, report: Callable[[Finding], None]) -> None:
        self._monitors = {kind: kind(railway, seat, report) for kind in _watching(railway, seat)}
        self._looking = [
            each for each in self._monitors.values() if type(each).look is not Monitor.look
        ]

    def __getitem__(self, kind: type[Wanted]) -> Wanted:
        return cast(Wanted, self._monitors[kind])

    def __contains__(self, kind: type[Monitor]) -> bool:
        return kind in self._monitors

    def notice(self, event: Event) -> None:
        for monitor in self._monitors.values():
            if not isinstance(monitor, CabMonitor) or monitor.concerns(event):
                monitor.notice(event)

    def look(self) -> None:
        for monitor in self._looking:
            monitor.look()

    def finish(self) -> None:
        for monitor in self._monitors.values():
            monitor.finish()
