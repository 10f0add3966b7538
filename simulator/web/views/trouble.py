import errno
import sys
from http import HTTPStatus

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.views import defaults

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def server_error(request: HttpRequest) -> HttpResponse:
    """It is rendered without the request, since even the user's name would need the database."""
    error = sys.exception()
    is_full = isinstance(error, OSError) and error.errno in _NO_ROOM
    if not (is_full or isinstance(error, OperationalError | InterfaceError)):
        return defaults.server_error(request)
    page = render_to_string("503.html", {"was_a_change": request.method == "POST"})
    return HttpResponse(page, status=HTTPStatus.SERVICE_UNAVAILABLE)
