from dataclasses import dataclass, replace


@dataclass(frozen=True)
class OrderForm:
    """What is written in the spaces of a Train Order form (HRSA 11/3.3, 12/6.5)."""

    number: str = ""
    train: str = ""
    unit: str = ""
    at: str = ""
    text: str = ""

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
