"""How much a user's file may hold. Each limit is far above real use."""

from checker.french import MEGABYTE

#: Any one file
MAX_FILE_BYTES = 50 * MEGABYTE
#: Named files (packs, logo, evidence), in all
MAX_NAMED_FILES_BYTES = 200 * MEGABYTE
#: A YAML, JSON or CSV file
MAX_TEXT_BYTES = 10 * MEGABYTE
#: FDS device files, in all
MAX_DEVICE_FILE_BYTES = 30 * MEGABYTE
#: A workbook, unzipped
MAX_UNZIPPED_BYTES = 30 * MEGABYTE
#: Parts of a workbook
MAX_ZIP_MEMBERS = 2_000
#: XML marks in a workbook (an element is two, an attribute one)
MAX_MARKS = 1_500_000
#: Levels of nesting
MAX_DEPTH = 40
#: Values, with aliases and lists in cells expanded (a vertex is three, 40 characters one more)
MAX_VALUES = 250_000
#: YAML aliases
MAX_ALIASES = 5_000
#: Filled rows of a table
MAX_ROWS = 20_000
#: Columns of a table
MAX_COLUMNS = 300
#: Filled cells of a table
MAX_CELLS = 120_000
#: Sheets of a workbook
MAX_SHEETS = 100
#: Tables that a project names
MAX_TABLES = 50
#: Rows of an FDS device file
MAX_DEVICE_ROWS = 200_000
#: Values of an FDS device file
MAX_DEVICE_VALUES = 2_000_000
#: Files that a project names
MAX_REFERENCED_FILES = 500
MAX_PROBLEMS_SHOWN = 20
