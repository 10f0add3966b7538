"""Codes from an authenticator app, for staff who choose to need one."""

from typing import Any

from django_otp import DEVICE_ID_SESSION_KEY
from django_otp.plugins.otp_totp.models import TOTPDevice

from simulator.records import audit
from simulator.records.models import Worker
from simulator.records.permissions import is_staff
from simulator.records.writing import one_at_a_time


def device_of(worker: Worker) -> TOTPDevice | None:
    return TOTPDevice.objects.filter(user=worker, confirmed=True).first()


def is_owed(worker: Worker, session: Any) -> bool:
    device = device_of(worker) if is_staff(worker) else None
    return device is not None and session.get(DEVICE_ID_SESSION_KEY) != device.persistent_id


@one_at_a_time()
def offer(worker: Worker) -> TOTPDevice:
    """The one that is in force, or else one that waits for its first code."""
    return TOTPDevice.objects.get_or_create({"confirmed": False}, user=worker)[0]


@one_at_a_time()
def accepts(device: TOTPDevice, code: str) -> bool:
    """A code works once, and each wrong one doubles the wait before the next is looked at."""
    device.refresh_from_db()
    return bool(device.verify_token(code))


@one_at_a_time()
def turn_on(device: TOTPDevice, worker: Worker) -> None:
    device.confirmed = True
    device.save()
    audit.note(worker, worker, "Turned on two-factor sign-in.")


@one_at_a_time()
def turn_off(worker: Worker, actor: Worker | None) -> bool:
    was_on = device_of(worker) is not None
    TOTPDevice.objects.filter(user=worker).delete()
    if was_on:
        audit.note(actor, worker, "Turned off two-factor sign-in.")
    return was_on
