"""A change to the directory: the permits that it touches are counted, cautioned and told."""

from datetime import timedelta

from django.template.loader import render_to_string
from django.utils import timezone

from directory.listings._reach import ReachSerializer, reach_of
from directory.listings.changes import Amendment

REVOKED = {"status": "revoked", "reason": "Test"}


def day(days_from_today):
    return timezone.localdate() + timedelta(days=days_from_today)


def entry(days_from_today=0, number="S8010", **values):
    return {"fsec_number": number, "effective_date": day(days_from_today), **values}


def reach(*entries):
    amendment = Amendment()
    return reach_of([amendment.add(each) for each in entries])


def test_the_reach_is_counts_by_department_and_names_no_permit(cast):
    applied = {"application_date": str(day(-10))}
    cast.submit(**applied)
    cast.submit(**applied, county="Leon")
    cast.approved(**applied)
    found = reach(entry(**REVOKED))
    assert found == ReachSerializer(found).data
    assert found == {
        "open": 2,
        "approved": 1,
        "departments": [
            {"department": "Leon County", "open": 1, "approved": 0},
            {"department": "Orange County", "open": 1, "approved": 1},
        ],
    }
    page = render_to_string("directory/reach.html", {"reach": found})
    assert "touches 2 open permits and 1 approved permit." in " ".join(page.split())


def test_a_change_that_touches_no_permit_says_so(db):
    assert reach(entry(model="Another name")) is None
    page = render_to_string("directory/reach.html", {"reach": reach(entry(**REVOKED))})
    assert "touches no open or approved permit" in page
