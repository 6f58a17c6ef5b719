import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from clearway.json_text import json_text

SCALARS = st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False, allow_infinity=False) | st.text()
VALUES = st.recursive(SCALARS, lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner), max_leaves=12)


@given(VALUES, st.integers(0, 4))
def test_the_text_reads_back_as_the_value(value, levels):
    assert json.loads(json_text(value, levels)) == value


def test_what_is_deeper_stays_on_one_line():
    assert json_text({"a": [{"b": 1}], "c": []}, 2) == '{\n  "a": [\n    {"b": 1}\n  ],\n  "c": []\n}'


def test_a_number_that_json_lacks_is_refused():
    with pytest.raises(ValueError, match="Out of range"):
        json_text({"altitude": float("nan")}, 1)
