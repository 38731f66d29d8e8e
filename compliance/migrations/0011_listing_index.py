from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0004_site_policy"),
        ("compliance", "0010_verdict"),
    ]

    operations = [
        migrations.AddIndex(
            model_name="submission",
            index=models.Index(
                fields=["system", "status", "department", "application_date", "listing_version_id"],
                name="compliance__system_47cc22_idx",
            ),
        ),
    ]
