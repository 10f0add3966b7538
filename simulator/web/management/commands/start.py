import socket
from ipaddress import ip_address
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import CommandError, CommandParser

from curriculum.source import CurriculumError
from simulator import serving, tls
from simulator.live.checking import problems_in, touched_by
from simulator.records.content import folder, installed
from simulator.records.database import prepare
from simulator.web import demo
from simulator.web.links import first_administrator_link
from simulator.web.management.base import PlainCommand

_EVERY_ADDRESS = ("0.0.0.0", "::")


class Command(PlainCommand):
    help = "Serve the simulator through daphne."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.allow_abbrev = False
        parser.add_argument("--demo", action="store_true", help="sample data and one-click entry")
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument(
            "--https", action="store_true", help="browsers need it for a microphone"
        )

    def handle(self, host: str, port: int, https: bool = False, **options: Any) -> None:
        if options["demo"] != settings.DEMO:
            raise CommandError("start the demo with `safeworking start --demo` or `manage.py`")
        if settings.DEMO and not _is_loopback(host):
            raise CommandError(
                f"the demo has no passwords, so it listens on loopback only, not {host}"
            )
        _check_free(host, port)
        _check_own_content()
        prepare()
        if settings.DEMO:
            demo.stock()
        named = f"[{host}]" if ":" in host else host
        settings.ALLOWED_HOSTS.append("*" if host in _EVERY_ADDRESS else named)
        settings.SESSION_COOKIE_SECURE |= https
        settings.CSRF_COOKIE_SECURE |= https
        name = socket.gethostname() if host in _EVERY_ADDRESS else named
        address = f"{'https' if https else 'http'}://{name}:{port}"
        certificate = tls.certificate(settings.DATA_FOLDER, name.strip("[]")) if https else None
        lines = [
            f"The Safeworking Simulator is at {address}/",
            f"Its data is in {settings.DATA_FOLDER}",
        ]
        if link := first_administrator_link():
            lines.append(
                f"Open this link, once, to create the first administrator:\n  {address}{link}"
            )
        self._serve(host, port, certificate, "\n".join([*lines, "Press Ctrl+C to stop."]))

    def _serve(self, host: str, port: int, certificate: Path | None, greeting: str) -> None:
        serving.tune()
        # Importing daphne installs Twisted's reactor, which no other command wants.
        from daphne.endpoints import build_endpoint_description_strings
        from twisted.internet.endpoints import quoteStringArgument

        from simulator.asgi import application
        from simulator.server import serve

        def greet() -> None:
            self.stdout.write(greeting)
            self.stdout.flush()

        endpoints = build_endpoint_description_strings(host=host, port=port)
        if certificate:
            pem = quoteStringArgument(str(certificate))
            endpoints = [f"ssl{e.removeprefix('tcp')}:privateKey={pem}" for e in endpoints]
        serve(application, endpoints, greet)


def _check_own_content() -> None:
    """Nobody is offered a lesson that its model answer cannot pass."""
    curriculum = installed()
    lessons = touched_by(folder(), curriculum)
    if folder().is_dir() and (problems := problems_in(curriculum, lessons, seeds=1, fully=False)):
        raise CurriculumError(problems)


def _is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def _check_free(host: str, port: int) -> None:
    if not 0 < port < 65536:
        raise CommandError(f"--port must be from 1 to 65535, not {port}")
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        socket.create_server((host, port), family=family).close()
    except OSError as error:
        raise CommandError(f"cannot listen on {host} port {port}: {error.strerror}") from None
