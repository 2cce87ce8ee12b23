"""The pumps among a run's files."""

from reviewer.base.problems import InputError, Place, refusal
from reviewer.batch.discover import Found
from reviewer.reading.sheets import is_pdf
from reviewer.reviewing.project import Project
from reviewer.views.summary import Summary


def pumps_in(files: list[Found], project: Project, are_offers: bool) -> tuple[list[Found], Summary]:
    """Without the PDFs that nobody named, and with each named list as its rows."""
    summary = Summary(pdfs_passed_over=[one.path.as_posix() for one in files if is_pdf(one.path) and not one.named])
    files = [found for found in files if found.named or not is_pdf(found.path)]
    flags = any(meaning.place == Place("--map") for meaning in project.columns.values())
    if flags and are_offers:
        raise refusal(Place("--map"), "This is for a pump list, and --datasheet for proposals. Give one of them.")
    if flags or (not are_offers and any(found.is_table for found in files)):
        from reviewer.batch.lists import open_lists

        files, summary.notices, summary.lists_passed_over = open_lists(files, project.columns)
        is_listed = any(found.content and not isinstance(found.content, InputError) for found in files)
        summary.noun = "pump" if is_listed else "file"
    return files, summary
