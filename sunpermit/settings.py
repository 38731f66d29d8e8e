"""Django's settings. Those that an operator gives come through `_environment.read`."""

import os
from datetime import timedelta
from typing import Any
from urllib.parse import urlsplit

import django_stubs_ext
import environ

from sunpermit import __version__
from sunpermit._environment import read
from sunpermit.home import PROJECT_DIR, prepare_home, stored_secret

django_stubs_ext.monkeypatch()
env = environ.Env()  # for operators' own settings modules, which may import it from here

# This installation

HOME = prepare_home()
# Workers share the compiled simulation here, since an installed package may be read-only.
os.environ.setdefault("NUMBA_CACHE_DIR", str(HOME / "compiled"))
SITE_URL = read("SUNPERMIT_URL") or "http://127.0.0.1:8000"
EDITIONS_DIR = read("SUNPERMIT_EDITIONS") or HOME / "editions"
CREDIT_TERMS = "compliance.checks.sources.current_credit_terms"
DIRECTORY_PROVIDER = "directory.provider.Provider"
TOUCHED_PERMITS = "compliance.permits._touched.count_by_department"
ANONYMOUS_JOBS_PER_HOUR = read("SUNPERMIT_ANONYMOUS_JOBS_PER_HOUR")
ANONYMOUS_RETENTION = timedelta(days=read("SUNPERMIT_RETENTION_DAYS"))
JOB_LEASE = timedelta(seconds=read("SUNPERMIT_JOB_LEASE_SECONDS"))
TRUSTED_PROXIES = read("SUNPERMIT_PROXIES")
SIGNING_KEY = read("SUNPERMIT_SIGNING_KEY")
SIGNING_PASSWORD = read("SUNPERMIT_SIGNING_PASSWORD")

# Django

DEBUG = read("SUNPERMIT_DEBUG")
SECRET_KEY = read("SUNPERMIT_SECRET_KEY") or stored_secret(HOME)
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", urlsplit(SITE_URL).hostname]
ROOT_URLCONF = "sunpermit.urls"
TIME_ZONE = "America/New_York"
USE_I18N = False
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

INSTALLED_APPS = [
    "compliance",
    "directory",
    "calculators.performance",
    "calculators",
    "sunpermit.jobs",
    "sunpermit.accounts",
    "sunpermit",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "axes",
    "csp",
    "django_htmx",
    "django_otp",
    "django_otp.plugins.otp_static",
    "django_otp.plugins.otp_totp",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "knox",
    "rest_framework",
    "simple_history",
]

MIDDLEWARE = [
    "sunpermit.operations.logs.RequestIdMiddleware",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "sunpermit.accounts._two_step.middleware.TwoStepMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "simple_history.middleware.HistoryRequestMiddleware",
    "sunpermit.pages._interruptions.InterruptionMiddleware",
    "sunpermit.pages.refusals.RefusalMiddleware",
    "axes.middleware.AxesMiddleware",
]

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        # A wheel carries the same folder inside the sunpermit package, where APP_DIRS finds it.
        "DIRS": [PROJECT_DIR / "templates"] if (PROJECT_DIR / "manage.py").exists() else [],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["sunpermit.templatetags.sunpermit", "sunpermit.pages._tags"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "sunpermit.mail._page_context",
            ],
        },
    }
]
FORM_RENDERER = "sunpermit.pages.forms.Renderer"

STATIC_URL = "/static/"
WHITENOISE_USE_FINDERS = True  # nothing to collect after an install or an upgrade
MEDIA_ROOT = HOME / "files"  # never served directly: each download checks who asks
DATA_UPLOAD_MAX_NUMBER_FILES = 1_000  # a year of daily files from two loggers, and to spare
FILE_UPLOAD_HANDLERS = [
    "django.core.files.uploadhandler.MemoryFileUploadHandler",
    "sunpermit._uploads.SharedFileHandler",
    "django.core.files.uploadhandler.TemporaryFileUploadHandler",
]

# The path is given apart from any URL, in which + # and % would mean something else.
_embedded = {"ENGINE": "django.db.backends.sqlite3", "NAME": str(HOME / "sunpermit.sqlite3")}
DATABASES: dict[str, dict[str, Any]] = {
    "default": (read("DATABASE_URL") or _embedded) | {"CONN_MAX_AGE": 60}
}
if "sqlite" in DATABASES["default"]["ENGINE"]:
    # Without IMMEDIATE, a transaction that reads and then writes fails at once under contention.
    DATABASES["default"]["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA cache_size=-32000",
    }
    # Tests get a file too, so that a real worker can open it.
    DATABASES["default"]["TEST"] = {"NAME": str(HOME / "test.sqlite3")}
else:
    DATABASES["default"]["CONN_HEALTH_CHECKS"] = True

vars().update(read("EMAIL_URL"))
DEFAULT_FROM_EMAIL = read("SUNPERMIT_FROM_EMAIL")
EMAIL_TIMEOUT = 20

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "filters": {"ids": {"()": "sunpermit.operations.logs.AddIds"}},
    "formatters": {"line": {"format": "{asctime} {levelname} {name}{ids} {message}", "style": "{"}},
    "handlers": {
        "stderr": {"class": "logging.StreamHandler", "filters": ["ids"], "formatter": "line"}
    },
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "ERROR"},
        "sunpermit": {"level": read("SUNPERMIT_LOG_LEVEL")},
    },
}

# Accounts

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator", "OPTIONS": options}
    for name, options in {
        "MinimumLength": {"min_length": 10},
        "CommonPassword": {},
        "NumericPassword": {},
        "UserAttributeSimilarity": {},
    }.items()
]
LOGIN_URL = "sign-in"
LOGIN_REDIRECT_URL = "start"
LOGOUT_REDIRECT_URL = "check"
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_LOCKOUT_TEMPLATE = "accounts/locked.html"
AXES_CLIENT_IP_CALLABLE = "sunpermit.jobs.limits.client_address"
AXES_USERNAME_CALLABLE = "sunpermit.accounts.access.account_attempted"
AXES_DISABLE_ACCESS_LOG = True
OTP_TOTP_ISSUER = "Sunpermit"
OTP_TOTP_SYNC = False  # or codes that are typed late would be taken for a slow clock
REST_KNOX = {"TOKEN_TTL": None}

# Security

if SITE_URL.startswith("https://"):
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = [r"^health/$", r"^ready/$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = True
    # Joining the browsers' preload list is hard to undo, so it is left to the domain's owner.
    SILENCED_SYSTEM_CHECKS = ["security.W021"]
CSRF_TRUSTED_ORIGINS = [SITE_URL]
CSRF_FAILURE_VIEW = "sunpermit.pages._interruptions.csrf_failure"
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "img-src": ["'self'", "data:"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
        "object-src": ["'none'"],
    }
}

# The API

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "knox.auth.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["sunpermit.api.parsers.JSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_PAGINATION_CLASS": "sunpermit.api.pagination.Pagination",
    "DEFAULT_SCHEMA_CLASS": "sunpermit.api.schema.Schema",
    "EXCEPTION_HANDLER": "sunpermit.api.errors.handle_exception",
    "COERCE_DECIMAL_TO_STRING": False,
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Sunpermit",
    "DESCRIPTION": "Solar water heater credits under Florida's energy code.",
    "VERSION": __version__,
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "COMPONENT_SPLIT_REQUEST": True,
    # Enums stay inline: many serializers share a field's name but not its choices.
    "POSTPROCESSING_HOOKS": [],
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
}

# Celery. A job's row is the record and its message only a wake-up, so messages are acknowledged
# on receipt, and the sweep recovers whatever a broker or a worker loses.

CELERY_BROKER_TRANSPORT_OPTIONS: dict[str, object]
if _redis_url := read("REDIS_URL"):
    CELERY_BROKER_URL = _redis_url
    CELERY_BROKER_TRANSPORT_OPTIONS = {"socket_connect_timeout": 2, "socket_timeout": 5}
    CELERY_WORKER_PREFETCH_MULTIPLIER = 1
else:
    CELERY_BROKER_URL = "filesystem://localhost"
    CELERY_BROKER_TRANSPORT = "sunpermit.jobs.transport:Transport"
    CELERY_BROKER_TRANSPORT_OPTIONS = {
        "data_folder_in": str(HOME / "broker"),
        "data_folder_out": str(HOME / "broker"),
        "control_folder": str(HOME / "broker" / "control"),
        "polling_interval": 0.05,
    }
    # With a prefetch limit, a free process would wait for the next poll of the folder.
    CELERY_WORKER_PREFETCH_MULTIPLIER = 0
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_TASK_IGNORE_RESULT = True
CELERY_TASK_DEFAULT_QUEUE = "quick"
CELERY_WORKER_ENABLE_REMOTE_CONTROL = bool(_redis_url)  # for health checks
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
CELERY_WORKER_REDIRECT_STDOUTS = False
CELERY_WORKER_MAX_TASKS_PER_CHILD = 500
CELERY_WORKER_MAX_MEMORY_PER_CHILD = 400_000  # kB
CELERY_BEAT_SCHEDULE_FILENAME = str(HOME / "beat-schedule")
CELERY_BEAT_SYNC_EVERY = 1  # its health check looks at the file's age
