from collections.abc import Sequence

from sunpermit.wording import series


def first_few(names: Sequence[str], maximum: int) -> str:
    """Give "a, b and 12 more" for a list that is too long to read."""
    more = len(names) - maximum
    return series([*names[:maximum], f"{more:,} more"] if more > 0 else names)
