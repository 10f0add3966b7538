import re
from pathlib import Path

import pytest

from simulator.phrases.grammar import parse_order
from tests.support import PLACES

ROOT = Path(__file__).parent.parent
INSTRUCTIONS = (ROOT / "docs/order-language.md").read_text("utf-8").split("## Instructions")[1]
EXAMPLES = re.findall(r"`([A-Z][^`]+)`", INSTRUCTIONS)


@pytest.mark.parametrize("example", EXAMPLES)
def test_each_example_of_the_order_language_is_understood(example):
    assert parse_order(example, PLACES).clauses
