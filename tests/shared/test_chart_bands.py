import re

from sunpermit.pages.charts import Chart, Series


def test_a_band_that_holds_every_point_still_shows_both_edges():
    band = Series("Band", "band", [(0, 90), (0, 110)])
    chart = Chart("", "", "", "", [band, Series("Runs", "points", [(0, 99)])], y_from_zero=False)
    top, bottom = re.fullmatch(r"M\d+ ([\d.]+)H\d+V([\d.]+)H\d+Z", chart.shapes[0]["path"]).groups()
    assert chart.top + 20 < float(top) < float(bottom) < chart.bottom - 20
