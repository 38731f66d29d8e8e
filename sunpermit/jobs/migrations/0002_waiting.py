from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("jobs", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="job",
            name="not_before",
            field=models.DateTimeField(blank=True, help_text="When it is tried again.", null=True),
        ),
        migrations.AddField(
            model_name="job",
            name="waiting_reason",
            field=models.TextField(blank=True, help_text="Only administrators see it."),
        ),
    ]
