import os

from channels.routing import ProtocolTypeRouter
from django.core.asgi import get_asgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "simulator.settings")
_http = get_asgi_application()

from simulator.web.routing import sockets  # noqa: E402 (it needs the apps loaded)

application = ProtocolTypeRouter({"http": _http, "websocket": sockets})
