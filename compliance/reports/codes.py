"""Verification codes, in Crockford's base 32 so that they survive being read aloud."""

import secrets

_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
_LOOKALIKES = str.maketrans("OIL", "011")
_GROUP, _LENGTH = 4, 12


def new_code() -> str:
    return normalise_code("".join(secrets.choice(_ALPHABET) for _ in range(_LENGTH)))


def normalise_code(typed: str) -> str:
    letters = "".join(c for c in typed.upper().translate(_LOOKALIKES) if c in _ALPHABET)
    return "-".join(letters[start : start + _GROUP] for start in range(0, len(letters), _GROUP))
