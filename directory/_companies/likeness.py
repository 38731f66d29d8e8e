"""Noticing that a new company's name may be another spelling of one that is listed."""

import re
from collections.abc import Iterable
from difflib import get_close_matches

from directory.models._companies import companies_by_key, company_key
from sunpermit.wording import quoted

_LEGAL_FORMS = {"co", "company", "corp", "corporation", "inc", "incorporated", "llc", "ltd"}
_MINIMUM_LIKENESS = 0.9  # about one mistyped letter in ten
_CHECKED_FOR_TYPOS = 100  # each is compared with every company, so a huge file must stop somewhere


def telling_words(name: str) -> list[str]:
    """A name's words without punctuation or endings such as "Inc.", since people vary those."""
    words = re.findall(r"\w+", name) or name.split()
    return [word for word in words if word.lower() not in _LEGAL_FORMS] or words


def near_name_cautions(names: Iterable[str]) -> dict[str, str]:
    """A caution for each new name that is close to a listed company's, or to an earlier new one."""
    known = companies_by_key()
    listed = {_stem(company.name): company.name for company in known.values()}
    new: dict[str, str] = {}
    for name in names:
        if company_key(name) not in known:
            new.setdefault(company_key(name), name)
    seen, cautions = dict(listed), {}
    for index, name in enumerate(new.values()):
        stem = _stem(name)
        if stem not in seen and index < _CHECKED_FOR_TYPOS:
            stem = next(iter(get_close_matches(stem, listed, 1, _MINIMUM_LIKENESS)), stem)
        if (other := seen.setdefault(stem, name)) != name:
            cautions[name] = (
                f"{quoted(name)} is a new company, but its name is close to {quoted(other)}. "
                "If they are the same company, use one spelling."
            )
    return cautions


def _stem(name: str) -> str:
    return company_key("".join(telling_words(name)))
