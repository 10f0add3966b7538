"""What each seat is there to do, when a crew works a lesson together."""

from curriculum.schema.scenario import Part, Scenario
from simulator.engine.layout import MAIN_LINE
from simulator.phrases.parties import Party, Role


def written_part(scenario: Scenario, seat: Party) -> Part | None:
    if seat.key == scenario.seat:
        return Part(seat=scenario.seat, task=scenario.task, objectives=scenario.objectives)
    return next((each for each in scenario.parts if each.seat == seat.key), None)


def part_of(scenario: Scenario, seat: Party) -> Part:
    """A seat that the lesson writes no part for has its ordinary duties."""
    return written_part(scenario, seat) or Part(seat=seat.key, task=_duties(scenario, seat))


def _duties(scenario: Scenario, seat: Party) -> str:
    train = next((each for each in scenario.trains if each.number == seat.name), None)
    match seat.role:
        case Role.DRIVER if train:
            bound = f", to {train.bound_for}" if train.bound_for else ""
            return f"You drive Train {train.number}, Loco {train.unit}{bound}."
        case Role.CONTROLLER:
            orders = (f"Train {e.train}: {e.text.splitlines()[0]}." for e in scenario.orders)
            return " ".join(["You are Train Controller.", *orders]).replace(" from HERE", "")
        case Role.SHUNTER if scenario.yard:
            return f"You are the shunter. {scenario.yard.work}."
        case Role.PROTECTION_OFFICER if site := scenario.site:
            return f"You are the {seat}, and your gang is to {site.work.what}."
        case Role.STATION_MASTER:
            return (
                f"You are the {seat}. Admit the train to the {scenario.station.road or MAIN_LINE}."
            )
    return f"You are the {seat}."
