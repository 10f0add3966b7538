from django.conf import settings
from django.http import HttpResponse, HttpResponseBase
from django.utils import timezone
from django.views.decorators.http import require_POST

from simulator.records import audit, backups
from simulator.records.models import Site
from simulator.records.permissions import is_administrator
from simulator.records.reminding import can_send
from simulator.records.writing import one_at_a_time
from simulator.web.access import SignedIn, only
from simulator.web.forms.register import SiteForm
from simulator.web.links import calendar_link, public
from simulator.web.pages import form_page, large_attachment, posted


@only(is_administrator)
def site(request: SignedIn) -> HttpResponse:
    form = SiteForm(posted(request), instance=Site.current())

    @one_at_a_time()
    def save(organisation: str, address: str, rulebooks: list[str]) -> None:
        form.save()
        text = f"Set the organisation to '{organisation}' and the address to '{address}'."
        audit.note(request.user, None, f"{text} Rulebooks shown: {', '.join(rulebooks)}.")

    return form_page(
        request,
        form,
        save,
        back=request.path,
        done="The site's details are saved.",
        template="register/site.html",
        mail_server=can_send() and settings.EMAIL_HOST,
        zone=settings.TIME_ZONE,
        feed=public(request, calendar_link(request.user)),
    )


@only(is_administrator)
@require_POST
def backup(request: SignedIn) -> HttpResponseBase:
    audit.note(request.user, None, "Downloaded a backup.")
    name = f"safeworking-{timezone.localtime():%Y-%m-%d-%H%M}.zip"
    return large_attachment(request, backups.write, name)
