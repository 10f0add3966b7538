"""What stands in a yard when a lesson begins, what is wanted, and what goes wrong."""

from typing import Annotated, Literal

from pydantic import Field, StringConstraints

from curriculum.schema.base import Content, Slug

# Its first word is its kind. In a list of vehicles, ENGINE stands for the train's locomotive.
VehicleName = Annotated[str, StringConstraints(pattern=r"^(ENGINE|(Car|Van|Wagon) \d{1,4})$")]
ENGINE = "ENGINE"


class Rake(Content):
    """Vehicles coupled together, listed from the Up end, which is where `at` is."""

    vehicles: tuple[VehicleName, ...] = Field(min_length=1)
    track: str
    at: int
    secured: bool = True


class Tag(Content):
    """A fitter's red flag and "Do Not Move" tag."""

    vehicle: VehicleName
    finished: bool = Field(description="Whether the fitter will take it off when asked")


class Placing(Content):
    vehicle: VehicleName
    track: str
    beyond: str = Field(default="", description="The door or derail that it must be inside")


class Trouble(Content):
    kind: Literal["radio-dies", "battery-fails", "garbled", "vague", "other-engine"]
    after: int = Field(default=0, ge=0, description="Metres that the engine has run")


class YardJob(Content):
    yard: Slug
    work: str = Field(description="The job, as a simulated shunter puts it to the driver")
    rakes: tuple[Rake, ...] = Field(min_length=1)
    consist: tuple[VehicleName, ...] = Field(description="The train that is wanted, Up end first")
    leave: tuple[Placing, ...] = ()
    ends_on: str = Field(default="", description="The track on which the train must finish")
    authorised: bool = Field(default=False, description="To shunt on the running lines")
    reversed: tuple[str, ...] = Field(default=(), description="Points that someone has left over")
    tags: tuple[Tag, ...] = ()
    road_traffic: bool = False
    troubles: tuple[Trouble, ...] = ()
