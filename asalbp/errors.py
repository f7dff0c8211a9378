"""The one error that bad input raises."""


class InputError(ValueError):
    """A file, graph or question that cannot be used. Each of `faults` names a place and a cause."""

    def __init__(self, *faults: str) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(self.faults)
