from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("compliance", "0011_listing_index")]

    operations = [
        migrations.AddField(
            model_name="report",
            name="signed_by",
            field=models.TextField(
                blank=True,
                default="",
                help_text="The name on the key that signed the PDF, if one did.",
            ),
        ),
    ]
