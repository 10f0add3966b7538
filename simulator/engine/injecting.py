"""Makes faults happen in a run. Only those that leave everyone a safe way out are offered."""

from collections.abc import Iterator

from curriculum.schema.fixtures import FaultKind, Obstruction
from simulator.engine.commands import RefusedError
from simulator.engine.events import MishapChanged, SignalChanged, Told
from simulator.engine.layout import Span
from simulator.engine.lineside import Feature, Thing, blocking
from simulator.engine.mishaps import Mishap, Trouble
from simulator.engine.railway import FOG, Railway
from simulator.engine.site.events import FogCame
from simulator.engine.train import Train
from simulator.engine.units import METRE, MINUTE
from simulator.phrases.calls import understand
from simulator.phrases.parties import CONTROL, Party, Role, driver_of, guard_of

RADIO_DIES_FOR = 3 * MINUTE
# Those after which the job can still be finished, so that a lesson may plan them.
PLANNABLE: dict[FaultKind, str] = {
    "dead-radio": "Dead radio",
    "fog": "Fog rolls in",
    "dark-signal": "Dark signal",
    "wrong-read-back": "Wrong read-back",
    "slow-worker": "Worker slow to clear",
}
_MARGIN = 100 * METRE
_FAILURE = "We have lost all power. The engine has failed, and cannot be mended here."


def possible(railway: Railway) -> list[Mishap]:
    return [each for each in dict.fromkeys(_candidates(railway)) if each not in railway.mishaps]


def describe(mishap: Mishap) -> str:
    target = mishap.target
    match mishap.kind:
        case Trouble.SIGNAL:
            return f"Dark signal: {target}"
        case Trouble.RADIO:
            return f"Dead radio: {Party.parse(target)}"
        case Trouble.READ_BACK:
            return f"Wrong read-back: Train {target}"
        case Trouble.OBSTRUCTION:
            return f"Obstruction ahead of Train {target}"
        case Trouble.ENGINE:
            return f"Failed engine: Train {target}"
    return "Fog" if mishap.kind is Trouble.FOG else "Worker slow to clear"


def inject(railway: Railway, mishap: Mishap) -> None:
    if mishap not in possible(railway):
        raise RefusedError("That fault cannot be made to happen just now.")
    railway.mishaps[mishap] = railway.tick
    if mishap.kind is Trouble.OBSTRUCTION:
        _obstruct(railway, railway.trains[mishap.target])
    elif mishap.kind is Trouble.ENGINE:
        train = railway.trains[mishap.target]
        train.failed.add("engine")
        train.power, train.holding = 0, False
        message = understand(_FAILURE, railway.layout.gazetteer)
        railway.emit(Told(railway.tick, guard_of(train.number), _FAILURE, message))
    _changed(railway, mishap, is_on=True)


def inject_as_planned(railway: Railway) -> None:
    """Where there is a choice, it happens to the trainee."""
    for plan in [e for e in railway.faults_to_come if railway.tick >= e.minute * MINUTE]:
        found = [each for each in possible(railway) if each.kind == plan.kind]
        if found and not (railway.radio.on_air or railway.radio.emergency):
            railway.faults_to_come.remove(plan)
            inject(railway, next((e for e in found if e.target == railway.person.key), found[0]))


def lift(railway: Railway, mishap: Mishap) -> None:
    if mishap not in railway.mishaps or not mishap.kind.can_be_lifted:
        raise RefusedError("That fault cannot be lifted.")
    del railway.mishaps[mishap]
    _changed(railway, mishap, is_on=False)


def let_radios_recover(railway: Railway) -> None:
    for mishap, since in list(railway.mishaps.items()):
        is_mended = railway.yard and not railway.yard.channel.is_dead
        if mishap.kind is Trouble.RADIO and (is_mended or railway.tick - since >= RADIO_DIES_FOR):
            lift(railway, mishap)


def _changed(railway: Railway, mishap: Mishap, *, is_on: bool) -> None:
    railway.emit(MishapChanged(railway.tick, mishap.kind, mishap.target, is_on))
    if mishap.kind is Trouble.FOG:
        railway.set_fog(FOG if is_on else 0)
        if is_on and railway.site:
            railway.emit(FogCame(railway.tick))
    elif mishap.kind is Trouble.RADIO and railway.yard:
        railway.yard.channel.is_dead, railway.yard.channel.changes_at = is_on, None
    elif mishap.kind is Trouble.SIGNAL:
        for each in (e for e in _worked_signals(railway) if e.full_name == mishap.target):
            railway.emit(SignalChanged(railway.tick, each.place, each.label, railway.aspect(each)))


def _candidates(railway: Railway) -> Iterator[Mishap]:
    """A lesson whose calls are timed, or whose plan a fault would make unsafe, takes fewer."""
    if yard := railway.yard:
        is_sound = not yard.channel.is_dead and not yard.job.troubles
        yield from [Mishap(Trouble.RADIO, yard.shunter.key)] * is_sound
        return
    if territory := railway.territory:
        for signal in territory.plan.signals.values():
            facing = (each for each in railway.trains.values() if each.facing is signal.faces)
            if not any(0 <= e.distance_to(signal.at) < 2 * territory.sighting for e in facing):
                yield Mishap(Trouble.SIGNAL, signal.name)
        return
    for number in railway.trains if CONTROL in railway.marked else ():
        if driver_of(number) not in railway.people:
            yield Mishap(Trouble.READ_BACK, number)
    if railway.site and railway.site.plan.method == "TWA":
        yield Mishap(Trouble.WORKER)
    if not (railway.incident or railway.shunt or railway.walkway or railway.scenario.patrol):
        seats = [CONTROL] if railway.site else railway.seats
        yield from (Mishap(Trouble.RADIO, e.key) for e in seats if e.role is not Role.GUARD)
        yield from _on_the_line(railway)


def _on_the_line(railway: Railway) -> Iterator[Mishap]:
    trains, site, scenario = railway.trains.values(), railway.site, railway.scenario
    if any(each.role is Role.STATION_MASTER for each in railway.marked):
        return
    for each in _worked_signals(railway):
        is_to_come = any(e.distance_to(each.at) > -e.length for e in trains)
        is_too_near = any(e.speed and _is_within_sight(railway, e, each.at) for e in trains)
        if is_to_come and not is_too_near:
            yield Mishap(Trouble.SIGNAL, each.full_name)
    if scenario.signals or any("signal" in each.kind for each in scenario.fixtures):
        return
    if not (railway.fog or railway.obstructions or (site and site.plan.method == "lookout")):
        yield Mishap(Trouble.FOG)
    if not scenario.gangs:
        can_see = (each for each in trains if not railway.fog and _spot_ahead(railway, each))
        yield from (Mishap(Trouble.OBSTRUCTION, each.number) for each in can_see)
        yield from (Mishap(Trouble.ENGINE, each.number) for each in trains)


def _worked_signals(railway: Railway) -> list[Feature]:
    return [each for each in railway.lineside.features if each.kind is Thing.HOME_SIGNAL]


def _is_within_sight(railway: Railway, train: Train, at: int) -> bool:
    return -train.length - _MARGIN < train.distance_to(at) < railway.sighting + _MARGIN


def _spot_ahead(railway: Railway, train: Train) -> int | None:
    """The nearest place on open line that no crew can see yet."""
    layout = railway.layout
    for at in range(train.front, layout.extent.edge(train.facing), train.facing * _MARGIN):
        is_seen = any(_is_within_sight(railway, each, at) for each in railway.trains.values())
        is_a_worksite = railway.site and railway.site.limits.holds(Span.of(at))
        if not (is_seen or is_a_worksite or layout.yard_holding(Span.of(at))):
            return at
    return None


def _obstruct(railway: Railway, train: Train) -> None:
    post = railway.layout.post_at(_spot_ahead(railway, train) or 0)
    tree = Obstruction(at=post.figure, what="a fallen tree", seen_from=railway.sighting // METRE)
    railway.obstructions.append(tree)
    for feature in blocking(railway.layout, tree):
        railway.lineside.add(feature)
