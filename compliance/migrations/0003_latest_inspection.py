from typing import Any

from django.db import migrations, models


def copy_outcomes(apps: Any, schema_editor: Any) -> None:
    submissions = apps.get_model("compliance", "Submission").objects
    for each in apps.get_model("compliance", "Inspection").objects.order_by("id"):
        revision = each.revision
        submissions.filter(pk=revision.submission_id, revision_number=revision.number).update(
            inspection=each.outcome
        )


class Migration(migrations.Migration):
    dependencies = [
        ("compliance", "0002_queue_indexes"),
    ]

    operations = [
        migrations.AddField(
            model_name="submission",
            name="inspection",
            field=models.CharField(
                blank=True,
                help_text="pass or fail, as the revision was last inspected.",
                max_length=10,
            ),
        ),
        migrations.RunPython(copy_outcomes, migrations.RunPython.noop),
    ]
