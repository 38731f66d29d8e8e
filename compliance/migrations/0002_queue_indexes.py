from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0001_initial"),
        ("compliance", "0001_initial"),
    ]

    operations = [
        migrations.AddIndex(
            model_name="submission",
            index=models.Index(
                fields=["department", "credit", "submitted_at"],
                name="compliance__departm_4d27dd_idx",
            ),
        ),
        migrations.AddIndex(
            model_name="submission",
            index=models.Index(
                fields=["department", "permit_number"], name="compliance__departm_b58d2c_idx"
            ),
        ),
    ]
