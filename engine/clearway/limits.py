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

# Terrain
MOST_TERRAIN_FILES = 100_000
DEEPEST_FOLDER = 32
DEEPEST_VRT = 8
MOST_POSTS = 10**11
MOST_BLOCK_POSTS = 2**28  # GDAL unpacks a whole block to read any post of it
LARGEST_DOWNLOAD = 200_000_000

# Studies and rule files
DEEPEST_YAML = 40
MOST_VALUES = 1_000_000
LONGEST_EXPRESSION = 4000
DEEPEST_EXPRESSION = 60

# Evaluation
MOST_WORK = 500_000  # rule calls and loop turns for one reported value or check
DEEPEST_CALL = 200
LONGEST_LIST = 100_000
MOST_TURNS_TO_SETTLE = 1000
MOST_SUBJECTS = 20_000
