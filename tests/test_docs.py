import re

from projects import REPOSITORY

from stocktake.settings.manual import settings_page


def test_the_settings_page_is_current():
    assert (REPOSITORY / "docs/reference/settings.md").read_text("utf-8") == settings_page(), (
        "run `make docs`"
    )


def test_every_link_in_the_docs_leads_to_a_file():
    for page in [REPOSITORY / "README.md", *REPOSITORY.glob("docs/**/*.md")]:
        for link in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8")):
            assert (page.parent / link).exists(), f"{page.name}: {link}"
