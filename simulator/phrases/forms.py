from dataclasses import dataclass, field, replace
from typing import Literal

WorkKind = Literal["TOA", "TWA", "LP"]
Purpose = Literal["work", "travel"]
GUARD_IN_CHARGE = "Guard in Charge Working is in effect"


@dataclass(frozen=True)
class OrderForm:
    """What is written in the spaces of a Train Order form (HRSA 11/3.3, 12/6.5)."""

    number: str = ""
    train: str = ""
    unit: str = ""
    at: str = ""
    text: str = ""

    @property
    def name(self) -> str:
        return f"Train Order {self.number}"

    @property
    def wording(self) -> str:
        """The whole order, as it is dictated and read back."""
        is_named = self.unit.upper().startswith(("RC", "RAIL", "LOCO"))
        unit = self.unit if is_named else f"Loco {self.unit}"
        return (
            f"Train Order No {self.number}. Train No {self.train}, {unit}, at {self.at}.\n"
            f"{self.text}"
        )

    def as_far_as(self, position: int) -> "OrderForm":
        """As much of the form as this many characters of its wording give."""
        into_text = position - (len(self.wording) - len(self.text))
        if into_text >= -len(".\n"):
            return replace(self, text=self.text[: max(0, into_text)])
        return OrderForm(self.number if position else "")


@dataclass(frozen=True)
class WorkForm:
    """What is written in the spaces of a Track Work form (HRSA 11/11.3, 12/6.6)."""

    kind: WorkKind
    number: str = ""
    holder: str = ""
    start: str = ""
    end: str = ""
    purpose: Purpose = "work"
    clear_by: str = ""
    train_ahead: str = ""
    guard_in_charge: bool = False
    # Behind a train, Restricted Speed is required only where the view is limited (HRSA 18/3.3).
    has_a_clear_view: bool = field(default=False, repr=False)

    @property
    def name(self) -> str:
        return f"{self.kind} {self.number}"

    @property
    def text(self) -> str:
        pace = "" if self.has_a_clear_view else ". Travel at Restricted Speed"
        lines = [
            f"Work between {self.start} and {self.end}"
            if self.purpose == "work"
            else f"Travel from {self.start} to {self.end}",
            self.clear_by and f"Be clear by {self.clear_by} Hrs",
            self.train_ahead and f"Train {self.train_ahead} is ahead of you{pace}",
        ]
        return "\n".join(filter(None, [GUARD_IN_CHARGE * self.guard_in_charge, *lines]))

    @property
    def wording(self) -> str:
        return f"{self.kind} No {self.number}. {self.holder}.\n{self.text}"


Form = OrderForm | WorkForm


def same_unit(one: str, other: str) -> bool:
    """Loco W933, w 933 and W933 are one engine."""

    def bare(unit: str) -> str:
        return (
            "".join(filter(str.isalnum, unit.upper())).removeprefix("LOCO").replace("RAILCAR", "RC")
        )

    return bare(one) == bare(other)
