import re

import pytest

from sunpermit.api.fields import InputSerializer, NumberField, TextField
from sunpermit.pages.forms import SerializerForm


class LotSerializer(InputSerializer):
    address = TextField(max_length=40)
    floors = NumberField(most=9, default=1)


class LotForm(SerializerForm):
    serializer_class = LotSerializer
    _folded = {"More about the lot": ["floors"]}


@pytest.mark.parametrize(
    ("typed", "is_open"),
    [(None, False), ({"floors": "1"}, False), ({"floors": "2"}, True), ({"floors": "many"}, True)],
)
def test_a_fold_opens_for_an_error_or_a_value_that_is_not_its_default(typed, is_open):
    before, attributes, inside = re.split(r"<details(.*?)>", str(LotForm(typed)))
    assert ('name="address"' in before, 'name="floors"' in before) == (True, False)
    assert 'name="floors"' in inside
    assert ("open" in attributes) == is_open
