from enum import StrEnum
from typing import NamedTuple


class Role(StrEnum):
    CONTROLLER = "controller"
    DRIVER = "driver"
    GUARD = "guard"
    STATION_MASTER = "station-master"
    SHUNTER = "shunter"
    PROTECTION_OFFICER = "protection-officer"
    FIRE_PATROL = "fire-patrol"
    TRACK_WORKER = "track-worker"
    KEEPER = "crossing-keeper"
    NETWORK = "network-controller"
    MANAGER = "operations-manager"
    MAINTAINER = "maintainer"
    SERVICES = "emergency-services"
    SIGNALLER = "signaller"
    OPERATIONS = "operations-control"


class Party(NamedTuple):
    """A seat on the railway, as it is called on the radio."""

    role: Role
    name: str = ""  # the train's number, or the location

    @classmethod
    def parse(cls, text: str) -> "Party":
        role, _, name = text.partition(" ")
        return cls(Role(role), name)

    @property
    def key(self) -> str:
        return f"{self.role} {self.name}".strip()

    @property
    def is_in_control(self) -> bool:
        return self.role in (Role.CONTROLLER, Role.NETWORK, Role.SIGNALLER, Role.OPERATIONS)

    def __str__(self) -> str:
        match self.role:
            case Role.CONTROLLER:
                return "Train Control"
            case Role.DRIVER if self.name.startswith("RRV"):
                return f"Operator of {self.name}"
            case Role.TRACK_WORKER:
                return f"Track Worker at {self.name}"
            case Role.DRIVER | Role.GUARD:
                return f"{self.role.title()} of Train {self.name}"
            case Role.STATION_MASTER:
                return f"Station Master at {self.name}"
            case Role.SHUNTER:
                return f"Shunter at {self.name}"
            case Role.PROTECTION_OFFICER:
                return f"Protection Officer at {self.name}"
            case Role.NETWORK:
                return "Network Control" if self.name else "ARTC Network Control"
        return self.role.replace("-", " ").title()


CONTROL = Party(Role.CONTROLLER)
ARTC = Party(Role.NETWORK)


def driver_of(train: str) -> Party:
    return Party(Role.DRIVER, train)


def guard_of(train: str) -> Party:
    return Party(Role.GUARD, train)
