from directory.models import RatingRun
from tests.directory.test_ratings import apply, rate, staff  # noqa: F401 - a fixture
from tests.support.helpers import body, job_page, pdf_text


def test_a_ratings_pdf_names_the_system_and_the_rating(staff):  # noqa: F811
    apply(staff, company="Test Solar, Inc.")
    run = RatingRun.objects.get(pk=rate(staff))
    page = job_page(staff, staff.post(run.get_absolute_url(), {"pdf": ""}, "multipart"))
    pdf = staff.get(page.context["result"]["pdf_url"])
    assert f"T1-rating-{run.pk}.pdf" in pdf["Content-Disposition"]
    assert f"Rating {run.pk} of system T1. M, from Test Solar, Inc., was rated" in pdf_text(
        body(pdf)
    )
