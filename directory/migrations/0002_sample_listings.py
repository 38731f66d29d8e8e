"""The five systems printed in Table 1 of FSEC-RR-30-93."""

from datetime import date
from typing import Any

from django.db import migrations

SAMPLE = {
    "Abundant Energy, Inc.": [
        ("S8010", "NOW 80P", "SD7CRW 4x8", 31, 80, 3.3, 3.5),
        ("S8011", "NOW 120P", "SD6A 4x10", 41, 120, 4.9, 5.4),
    ],
    "Alternative Energy Systems, Inc.": [
        ("S7001", "A.E.S. 1", "TES/ESC 6520", 58, 80, 3.8, 4.3),
        ("S7002", "A.E.S. 2", "TES/ESC 6520", 72, 120, 5.9, 7.0),
        ("S7007", "A.E.S. 1-A", "TES/ESC 6520", 39, 80, 2.5, 2.6),
    ],
}
COLUMNS = ("model", "collector", "gross_area_ft2", "tank_gal", "fef_north", "fef_central_south")


def add_sample(apps: Any, schema_editor: Any) -> None:
    def create(model_name: str, **values: Any) -> Any:
        return apps.get_model("directory", model_name).objects.create(**values)

    create("DirectoryStamp", pk=1, token="sample")
    for name, systems in SAMPLE.items():
        company = create("Company", name=name)
        for number, *figures in systems:
            create(
                "ListingVersion",
                listing=create("Listing", fsec_number=number),
                company=company,
                effective_date=date(1993, 1, 1),
                status="approved",
                origin="sample",
                **dict(zip(COLUMNS, figures, strict=True)),
            )


class Migration(migrations.Migration):
    dependencies = [("directory", "0001_initial")]
    operations = [migrations.RunPython(add_sample)]
