"""Reads and compares the lists that `surface.py` writes."""


def read(text):
    surface = {}
    for line in text.splitlines():
        subject, _, parts = f"{line} ".partition(": ")
        surface[subject] = surface[parts[2:-1]] if parts.startswith("= ") else parts.split()
    return surface


def breaks(released, today):
    """What would stop a program that was written against the release."""
    for subject, old in released.items():
        if subject not in today:
            yield f"{subject} is gone"
            continue
        new = today[subject]
        for before in old:
            kept = [after for after in new if covers(after, before)]
            if not kept:
                yield f"{subject}: {before} is gone or changed"
            elif subject.startswith("response") and needed([before]) and not needed(kept):
                yield f"{subject}: {before} may now be left out"
        if not subject.startswith("response"):
            for after in needed(new):
                if not any(name_of(before) in traits_of(after) for before in needed(old)):
                    yield f"{subject}: {after} is newly required"


def needed(parts):
    return [each for each in parts if each.endswith("!")]


def traits_of(text):
    return text.removesuffix("!").split("|")


def name_of(text):
    return traits_of(text)[0]


def covers(after, before):
    return set(traits_of(after)) >= set(traits_of(before))
