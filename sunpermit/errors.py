"""The one exception that means "the user can fix this"."""


class InputError(ValueError):
    """Input that cannot be used. The message is written for the person who gave it.

    `field` names the input at fault. A dotted path, such as `arrays.0.tilt`, names a nested one.
    """

    def __init__(self, message: str, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field
