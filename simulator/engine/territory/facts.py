"""Whether a fact of the form `VERB NAME` holds. `curriculum.schema.working` lists them."""

from curriculum.schema.working import ABOUT_SIGNALS
from simulator.engine.railway import Railway
from simulator.engine.scenario_error import ScenarioError
from simulator.engine.territory.state import Territory
from simulator.engine.units import METRE, SECOND

# Our assumption, which is nearer for a tram.
_STANDS_WITHIN, _TRAM_STANDS_WITHIN = 150 * METRE, 50 * METRE


def stands_within(territory: Territory) -> int:
    return _TRAM_STANDS_WITHIN if territory.is_a_tramway else _STANDS_WITHIN


def holds(railway: Railway, territory: Territory, fact: str) -> bool:
    verb, name, *number = fact.split()
    if verb == "since":
        then = railway.incident.facts.get(name) if railway.incident else None
        return then is not None and railway.tick >= then + int(number[0]) * SECOND
    train = railway.trains[number[0]] if number else railway.subject
    reach = territory.sighting if verb == "short-of" else stands_within(territory)
    match verb:
        case "second":
            return railway.tick >= int(name) * SECOND
        case "said":
            return railway.script.scenes[int(name) - 1].said
        case "blocked":
            return name in territory.interlocking.blocked
        case "passed":
            return f"passed {name} {train.number}" in territory.done
        case "behind":
            gap = train.distance_to(railway.trains[name].span.edge(train.facing.opposite))
            return not train.speed and 0 < gap < reach // 2
        case "nearing" | "standing-at" | "short-of":
            thing = territory.plan.signals.get(name) or territory.plan.signs[name]
            if verb == "nearing":
                return train.distance_to(thing.at) <= territory.sighting
            is_near = not train.speed and 0 <= train.distance_to(thing.at) < reach
            return is_near and thing in (
                *territory.signals_ahead(train),
                *territory.signs_for(train),
            )
    return f"{verb} {name}" in territory.done


def check(railway: Railway, territory: Territory, fact: str) -> None:
    verb, name, *trains = fact.split()
    if verb in ABOUT_SIGNALS:
        check_name(territory, name)
    elif verb == "since":
        calls = railway.incident.plan.facts if railway.incident else ()
        if name not in calls or not "".join(trains).isdecimal():
            raise ScenarioError(fact, "needs the name of a call, and then a number of seconds")
        return
    elif verb == "behind":
        trains.append(name)
    elif not name.isdecimal() or (
        verb == "said" and not 0 < int(name) <= len(railway.script.scenes)
    ):
        raise ScenarioError(fact, "needs the number of a second, or of a step in the script")
    for number in trains:
        if number not in railway.trains:
            raise ScenarioError(number, "is not a train in this scenario")


def check_name(territory: Territory, name: str) -> None:
    if name not in territory.plan.signals and name not in territory.plan.signs:
        raise ScenarioError(name, "is not a signal or a sign on this line")
