"""What several screens share: a page that is one form, paging, and downloads."""

from collections.abc import AsyncIterator, Callable
from hashlib import sha256
from tempfile import TemporaryFile
from typing import IO, Any

from asgiref.sync import sync_to_async
from django.conf import settings
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.handlers.asgi import ASGIRequest
from django.core.paginator import Page, Paginator
from django.forms import BaseForm
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.cache import add_never_cache_headers
from django.utils.http import content_disposition_header

ROWS = 50
_BLOCK = 2**18


def posted(request: HttpRequest) -> Any:
    return request.POST if request.method == "POST" else None


def form_page(
    request: HttpRequest,
    form: BaseForm,
    save: Callable[..., object],
    *,
    back: str,
    done: str,
    template: str = "form.html",
    **context: object,
) -> HttpResponse:
    """`save` is given the form's fields, and may refuse them with a ValidationError."""
    if form.is_valid():
        try:
            save(**form.cleaned_data)
        except ValidationError as error:
            form.add_error(None, error)
        else:
            messages.success(request, done)
            return redirect(back)
    return render(request, template, {"form": form, "back": back, **context})


def page_of(request: HttpRequest, rows: Any, size: int = ROWS) -> Page[Any]:
    return Paginator(rows, size).get_page(request.GET.get("page"))


def fingerprint(*shown: object) -> str:
    """A list that polls sends this back, and is left alone if it has not changed."""
    return sha256(repr(shown).encode()).hexdigest()[:12]


def attachment(content: str | bytes, name: str, content_type: str) -> HttpResponse:
    response = HttpResponse(content, content_type=content_type)
    response["Content-Disposition"] = str(content_disposition_header(True, name))
    add_never_cache_headers(response)
    return response


def large_attachment(
    request: HttpRequest, write: Callable[[IO[bytes]], None], name: str
) -> FileResponse:
    """Built on the disk and sent a block at a time."""
    file = TemporaryFile(dir=settings.DATA_FOLDER)  # noqa: SIM115 (the response closes it)
    write(file)
    file.seek(0)
    response = FileResponse(file, as_attachment=True, filename=name)
    add_never_cache_headers(response)

    async def blocks() -> AsyncIterator[bytes]:
        while block := await sync_to_async(file.read)(_BLOCK):
            yield block

    if isinstance(request, ASGIRequest):
        response.streaming_content = blocks()
    return response
