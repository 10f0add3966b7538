import os

from channels.routing import ProtocolTypeRouter
from django.core.asgi import get_asgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "simulator.settings")
_http = get_asgi_application()

from simulator.records.reminding import keep_reminding  # noqa: E402 (these need the apps loaded)
from simulator.web.routing import sockets  # noqa: E402

keep_reminding()
application = ProtocolTypeRouter({"http": _http, "websocket": sockets})
