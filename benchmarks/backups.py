"""Backing up and restoring many reports, each the size of a real one."""

from collections.abc import Iterator

from benchmarks.inputs import installations
from benchmarks.measuring import Figure, cost_of
from tests.support.site import Site

FEW, MANY = 1_000, 10_000
_COPY_REPORT = """
import uuid
report = Report.objects.first()
for number in range(Report.objects.count(), {count}):
    report.id, report.code = uuid.uuid4(), f"COPY-{{number}}"
    Report.objects.bulk_create([report])
print(len(report.pdf))
"""


def measure(site: Site) -> Iterator[Figure]:
    (installation,) = installations(1)
    site.serve().finish(site.api("reports/", installation | {"system": "S8010"}))
    site.stop()
    backup, seconds = site.folder / "backup.zip", {}
    for count in (FEW, MANY):
        pdf_bytes = int(site.python(_COPY_REPORT.format(count=count)))
        saving = cost_of(site, "backup", backup)
        with Site(site.folder / f"restored-{count}", site.server_url) as new:
            restoring = cost_of(new, "restore", backup)
            if int(new.python("print(Report.objects.count())")) != count:
                raise RuntimeError(f"The restored site does not hold {count:,} reports.")
        seconds[count] = saving.seconds + restoring.seconds
        yield Figure(f"Backing up {count:,} reports", saving.seconds, "s")
        yield Figure(f"Restoring {count:,} reports", restoring.seconds, "s")
    yield Figure(f"Both, {MANY:,} against {FEW:,}", seconds[MANY] / seconds[FEW], "times", 12)
    yield Figure(f"Memory to back up {MANY:,}", saving.peak_mb, "MB", 400)
    yield Figure(f"Memory to restore {MANY:,}", restoring.peak_mb, "MB", 400)
    yield Figure("One report's PDF", pdf_bytes / 1e3, "kB")
    yield Figure(f"The backup of {MANY:,}", backup.stat().st_size / 1e6, "MB")
