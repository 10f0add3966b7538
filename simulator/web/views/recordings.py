import re
from http import HTTPStatus
from uuid import UUID

from django.core.exceptions import ValidationError
from django.http import Http404, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from simulator.records import recordings
from simulator.records.permissions import may_record, may_review
from simulator.web.access import SignedIn, run_for

_RANGE = re.compile(r"bytes=(\d{1,12})-(\d{0,12})", re.ASCII)


@require_POST
def record(request: SignedIn, run_id: UUID) -> HttpResponse:
    """The body is the sound."""
    run = run_for(request, run_id, may_record)
    try:
        sound = request.read(recordings.MOST_BYTES + 1)
        recording = recordings.keep(run, sound, request.content_type or "")
    except ValidationError as error:
        return JsonResponse({"refusal": error.messages[0]}, status=HTTPStatus.BAD_REQUEST)
    return JsonResponse({"recording": recording.pk}, status=HTTPStatus.CREATED)


@never_cache
def play(request: SignedIn, run_id: UUID, recording_id: UUID) -> HttpResponse:
    """A browser can seek only if it may ask for a range."""
    run = run_for(request, run_id, may_review)
    recording = get_object_or_404(run.recordings, pk=recording_id)
    try:
        sound = recordings.path_of(recording).read_bytes()
    except FileNotFoundError:
        raise Http404 from None
    response = HttpResponse(sound, recording.content_type, headers={"Accept-Ranges": "bytes"})
    if asked := _RANGE.fullmatch(request.headers.get("Range", "")):
        first, last = int(asked[1]), min(int(asked[2] or len(sound)), len(sound) - 1)
        if first <= last:
            response.status_code = HTTPStatus.PARTIAL_CONTENT
            response.content = sound[first : last + 1]
            response["Content-Range"] = f"bytes {first}-{last}/{len(sound)}"
    return response
