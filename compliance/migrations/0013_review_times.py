from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("compliance", "0012_report_signer")]

    operations = [
        migrations.AddField(
            model_name="revision",
            name="received_at",
            field=models.DateTimeField(
                blank=True, null=True, help_text="Paper arrives before it is entered."
            ),
        ),
        migrations.AddField(
            model_name="decision",
            name="received_on",
            field=models.DateField(
                blank=True, null=True, help_text="The day from which its due date was counted."
            ),
        ),
        migrations.AddField(
            model_name="decision", name="due_date", field=models.DateField(blank=True, null=True)
        ),
    ]
