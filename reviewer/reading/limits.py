"""Size limits, past which a file is refused at once."""

FILE_BYTES = 2 * 1024 * 1024
NESTING = 30
NODES = 200_000
CURVE_POINTS = 5_000
LINE_ELEMENTS = 500
CASES = 200
WAIVERS = 5_000
EXPRESSION_CHARACTERS = 1_000
WORKBOOK_BYTES = 20 * 1024 * 1024
WORKBOOK_UNPACKED_BYTES = 200 * 1024 * 1024
WORKBOOK_ROWS = 20_000
COLUMNS = 702  # A to ZZ
# Past this many, a file is not a datasheet with slips in it, and listing them all helps nobody.
PROBLEMS = 100
