"""How large and how deep input may be. Each limit is well above real use; docs/formats.md lists them."""

MEGABYTE = 1_000_000

LARGEST_TEXT_FILE = 20 * MEGABYTE  # a study or a rule file
LARGEST_DATA_FILE = 500 * MEGABYTE
LARGEST_UNPACKED_ARCHIVE = 1000 * MEGABYTE
MOST_ARCHIVE_MEMBERS = 10_000
DEEPEST_ARCHIVE = 3
DEEPEST_NESTING = 100
MOST_TABLE_ROWS = 2_000_000
MOST_TABLE_COLUMNS = 1_000
MOST_BOXES_PER_OBSTACLE = 5_000  # roughly; a longer outline gets larger boxes
MOST_PROBLEMS_LISTED = 20
