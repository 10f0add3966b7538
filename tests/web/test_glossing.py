import re

from simulator.web.glossing import glossed
from tests.support import CURRICULUM


def test_the_longest_term_is_linked_once_to_an_entry_of_the_glossary(trainee, signed_in):
    text = glossed("A Track Work Authority, or TWA, is not a Train Order. Train Orders differ.")
    links = re.findall(r'href="/glossary/#([\w-]+)"[^>]*>([^<]+)', text)
    assert [words for _, words in links] == ["Track Work Authority", "Train Order"]
    page = signed_in(trainee).get("/glossary/").text
    assert all(f'id="{anchor}"' in page for anchor, _ in links)


def test_another_networks_term_is_not_given_the_hrsa_meaning():
    assert "<a" in glossed("Restricted Speed", "hrsa/9/11.2")
    assert glossed("Restricted Speed", "6005/4.4") == "Restricted Speed"


def test_other_text_stays_text():
    assert glossed("<b>cross & points</b>") == "&lt;b&gt;cross &amp; points&lt;/b&gt;"


def test_every_figure_in_the_bank_is_a_drawing(trainee, signed_in):
    client = signed_in(trainee)
    asked = CURRICULUM.questions.values()
    figures = {e.figure for e in asked if e.figure}
    figures |= {option for e in asked if e.pictures for option in e.right + e.wrong}
    for name, _, options in (each.partition("?") for each in figures):
        assert client.get(f"/drawings/{name}.svg?{options}").status_code == 200, name
