import atexit
import os
import shutil
import tempfile

_data = os.environ["SAFEWORKING_DATA"] = tempfile.mkdtemp(prefix="safeworking-tests-")
atexit.register(shutil.rmtree, _data, ignore_errors=True)
# Never a real site's, even if these are set. `tests.deployment.services` gives its own.
for _name in ("DATABASE_URL", "REDIS_URL"):
    os.environ[_name] = os.environ.get(f"TEST_{_name}", "")

from simulator.settings import *  # noqa: E402, F403

ALLOWED_HOSTS = ["testserver"]
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
# Only the browser tests need static files, and they run a server of their own.
MIDDLEWARE = [each for each in MIDDLEWARE if "servestatic" not in each]  # noqa: F405
