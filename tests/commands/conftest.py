from io import StringIO

import pytest
from django.core.management import call_command


@pytest.fixture
def command():
    def run(*arguments):
        printed = StringIO()
        call_command(*map(str, arguments), stdout=printed)
        return printed.getvalue()

    return run
