import os
from datetime import timedelta
from pathlib import Path

from django.utils.functional import lazy

from simulator import data_folder, environment

DEMO = os.environ.get("SAFEWORKING_DEMO") == "1"
DATA_FOLDER = data_folder.locate(demo=DEMO)

# Wall time between frames. Browser tests shorten it; the railway's own step never changes.
FRAME_SECONDS = float(os.environ.get("SAFEWORKING_FRAME_SECONDS", "0.25"))

# A wheel carries templates and static files inside the package; a checkout, beside it.
_PACKAGE = Path(__file__).resolve().parent
_ASSETS = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

DEBUG = False
SECRET_KEY = lazy(data_folder.secret_key, str)(DATA_FOLDER)
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]"]
if not DEMO:
    ALLOWED_HOSTS += os.environ.get("SAFEWORKING_HOSTS", "").replace(",", " ").split()
if os.environ.get("SAFEWORKING_BEHIND_PROXY") == "1":
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = True
    SECURE_REDIRECT_EXEMPT = ["^healthz$"]
    SECURE_HSTS_SECONDS = int(timedelta(days=180).total_seconds())
    SECURE_HSTS_INCLUDE_SUBDOMAINS = True
    # Asking browsers to preload a railway's domain is close to permanent, and not ours to do.
    SILENCED_SYSTEM_CHECKS = ["security.W021"]
    AXES_CLIENT_IP_CALLABLE = "simulator.web.access.address_behind_proxy"

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "servestatic",
    "axes",
    "django_htmx",
    "django_otp",
    "django_otp.plugins.otp_totp",
    "simulator.records",
    "simulator.web",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "servestatic.middleware.ServeStaticMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "simulator.web.views.two_factor.CodeRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "simulator.web.local_words.middleware",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "simulator.web.urls"
ASGI_APPLICATION = "simulator.asgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_ASSETS / "templates"],
        "OPTIONS": {
            "builtins": ["django.templatetags.static", "simulator.web.tags"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "loaders": [
                (
                    "django.template.loaders.cached.Loader",
                    [
                        "django.template.loaders.filesystem.Loader",
                        "django.template.loaders.app_directories.Loader",
                    ],
                )
            ],
        },
    }
]

# A commit must survive a power cut, and a writer must wait its turn rather than fail.
DATABASES = {
    "default": {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": DATA_FOLDER / "safeworking.sqlite3",
        "OPTIONS": {
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL;",
            "timeout": 20,
            "transaction_mode": "IMMEDIATE",
        },
    }
}
CHANNEL_LAYERS = {"default": {"BACKEND": "channels.layers.InMemoryChannelLayer"}}
if not DEMO:
    DATABASES["default"] = environment.postgresql("DATABASE_URL") or DATABASES["default"]
    CHANNEL_LAYERS["default"] = environment.redis("REDIS_URL") or CHANNEL_LAYERS["default"]
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_USER_MODEL = "records.Worker"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
LOGIN_URL = "sign-in"
LOGIN_REDIRECT_URL = "home"
LOGOUT_REDIRECT_URL = "sign-in"
PASSWORD_RESET_TIMEOUT = int(timedelta(days=14).total_seconds())
# Browsers share cookies between ports, so the demo must not sign anyone out of a real site.
SESSION_COOKIE_NAME = "safeworking-demo" if DEMO else "safeworking"

# A classroom shares one address, so a lock-out is by name and address together.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 8
AXES_COOLOFF_TIME = timedelta(minutes=10)
AXES_RESET_ON_SUCCESS = True
AXES_LOCKOUT_TEMPLATE = "accounts/locked.html"
OTP_TOTP_ISSUER = "Safeworking Simulator"

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}

EMAIL_HOST = os.environ.get("SAFEWORKING_SMTP_HOST", "")
EMAIL_PORT = environment.port("SAFEWORKING_SMTP_PORT", 587)
EMAIL_HOST_USER = os.environ.get("SAFEWORKING_SMTP_USER", "")
EMAIL_HOST_PASSWORD = os.environ.get("SAFEWORKING_SMTP_PASSWORD", "")
# A password is never sent in the clear.
EMAIL_USE_SSL = EMAIL_PORT == 465
EMAIL_USE_TLS = not EMAIL_USE_SSL and (EMAIL_PORT == 587 or bool(EMAIL_HOST_PASSWORD))
EMAIL_TIMEOUT = 30
DEFAULT_FROM_EMAIL = (
    os.environ.get("SAFEWORKING_SMTP_FROM") or EMAIL_HOST_USER or "safeworking@localhost"
)
if DEMO:
    EMAIL_HOST = ""

DATA_UPLOAD_MAX_MEMORY_SIZE = 5 * 2**20

LANGUAGE_CODE = "en-au"
TIME_ZONE = environment.time_zone("SAFEWORKING_TIME_ZONE", "Australia/Adelaide")
USE_TZ = True

STATIC_URL = "/static/"
STATICFILES_DIRS = [_ASSETS / "static"]
SERVESTATIC_USE_FINDERS = True
SERVESTATIC_USE_MANIFEST = False

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "handlers": {"console": {"class": "logging.StreamHandler"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
}
