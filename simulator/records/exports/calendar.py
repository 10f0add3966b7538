from datetime import timedelta

from django.utils import timezone
from icalendar import Calendar, Event

from simulator.records.models import Worker
from simulator.records.outlook import in_force
from simulator.records.standing import title_of


def calendar_for(reader: Worker) -> bytes:
    """A worker's own due dates, or everyone's for an administrator."""
    calendar = Calendar()
    calendar.add("prodid", "-//Safeworking Simulator//EN")
    calendar.add("version", "2.0")
    calendar.add("x-wr-calname", "Safeworking reassessments")
    records = in_force(timezone.localdate()).select_related("worker").order_by("due_on", "pk")
    for record in records if reader.is_administrator else records.filter(worker=reader):
        event = Event()
        # The same id after a renewal, so that the old date moves and is not left behind.
        event.add("uid", f"{record.worker_id}-{record.competency}@safeworking")
        event.add("dtstamp", record.recorded_at)
        event.add("dtstart", record.due_on)
        event.add("dtend", record.due_on + timedelta(days=1))
        event.add("summary", f"{title_of(record.competency)} reassessment due: {record.worker}")
        event.add("transp", "TRANSPARENT")
        calendar.add_component(event)
    return bytes(calendar.to_ical())
