from typing import Any

from channels.auth import AuthMiddlewareStack
from channels.generic.websocket import AsyncWebsocketConsumer
from channels.routing import URLRouter
from django.urls import path, re_path

from simulator.web.consumers import InstructorConsumer, RunConsumer


class NoSuchSocket(AsyncWebsocketConsumer):
    async def connect(self) -> None:
        await self.close()


_run: Any = RunConsumer.as_asgi()
_desk: Any = InstructorConsumer.as_asgi()
_other: Any = NoSuchSocket.as_asgi()
_routes: list[Any] = [
    path("runs/<uuid:run_id>/socket/", _run),
    path("runs/<uuid:run_id>/instruct/socket/", _desk),
    re_path("", _other),
]
sockets = AuthMiddlewareStack(URLRouter(_routes))
