import re
from pathlib import Path

import pytest
from django.utils.text import slugify

from simulator.phrases.grammar import parse_order
from tests.support import PLACES

ROOT = Path(__file__).parent.parent
INSTRUCTIONS = (ROOT / "docs/order-language.md").read_text("utf-8").split("## Instructions")[1]
EXAMPLES = re.findall(r"`([A-Z][^`]+)`", INSTRUCTIONS)


@pytest.mark.parametrize("example", EXAMPLES)
def test_each_example_of_the_order_language_is_understood(example):
    assert parse_order(example, PLACES).clauses


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda e: e.name
)
def test_each_link_leads_somewhere(page):
    for path, heading in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if heading:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert heading in map(slugify, headings)
