"""Size limits, past which a file is refused at once."""

FILE_BYTES = 2 * 1024 * 1024
NESTING = 30
NODES = 200_000
CURVE_POINTS = 5_000
LINE_ELEMENTS = 500
PUMPS = 12  # that run in parallel
CASES = 200
WAIVERS = 5_000
EXPRESSION_CHARACTERS = 1_000
WORKBOOK_BYTES = 20 * 1024 * 1024
WORKBOOK_UNPACKED_BYTES = 200 * 1024 * 1024
WORKBOOK_ROWS = 20_000
COLUMNS = 702  # A to ZZ
# Past this many, a file is not a datasheet with slips in it, and listing them all helps nobody.
PROBLEMS = 100
PDF_BYTES = 50 * 1024 * 1024
PDF_PAGES = 100  # that are read
PDF_OBJECTS = 400_000  # letters and points of lines, on one page
PDF_ALL_OBJECTS = 3_000_000
PDF_PAGE_SECONDS = 10
PDF_MEMORY_BYTES = 1024 * 1024 * 1024
FORM_CELLS = 40_000
UPLOAD_BYTES = 200 * 1024 * 1024  # of one request to the page
OFFERS = 100  # on the page
