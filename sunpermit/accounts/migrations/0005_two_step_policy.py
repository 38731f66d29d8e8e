from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0004_site_policy"),
    ]

    operations = [
        migrations.AddField(
            model_name="historicalpolicy",
            name="administrators_need_two_step",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="historicalpolicy",
            name="officials_need_two_step",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="historicalpolicy",
            name="staff_need_two_step",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="policy",
            name="administrators_need_two_step",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="policy",
            name="officials_need_two_step",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="policy",
            name="staff_need_two_step",
            field=models.BooleanField(default=False),
        ),
    ]
