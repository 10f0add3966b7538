class ScenarioError(ValueError):
    """A scenario names something that its line does not have."""

    def __init__(self, value: str, complaint: str, mend: str = "Change it to suit.") -> None:
        super().__init__(f"'{value}' {complaint}")
        self.value, self.mend = value, mend
