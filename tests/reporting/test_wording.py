from clearway.reporting.wording import heading


def test_a_heading_writes_abbreviations_in_capitals_and_leaves_words_alone():
    assert heading("taa_has_no_turn_at_faf") == "TAA has no turn at FAF"
