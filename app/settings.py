"""The service's settings, read once from the environment and passed to whatever needs them."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from urllib.parse import unquote

from platformdirs import user_data_path

from app.caps import TimeCap
from app.memory import MemoryCap, memory_cap
from app.schema.limits import Limits

_LOG_LEVELS = ("DEBUG", "INFO", "WARNING", "ERROR")
_NAME_AND_KEY = re.compile(r"([\w.@-]{1,64}):([!-~]+)", re.ASCII)
_URL_PASSWORD = re.compile(r"://[^/:@]*:(.+)@|[?&]password=([^&]+)")
_HOST_NAME = re.compile(r"\*|(\*\.)?\w[\w.-]*", re.ASCII)
_PATH = re.compile(r"(/[\w~-][\w.~-]*)*", re.ASCII)
_LARGEST_NUMBER = 1_000_000


class SettingError(ValueError):
    """A setting cannot be used. The message names it and never repeats a secret."""


@dataclass(frozen=True)
class Settings:
    """`VNFPR_<FIELD NAME>` sets each field; docs/operations.md describes them."""

    database_url: str = field(repr=False)
    redis_url: str | None = field(default=None, repr=False)
    api_keys: tuple[tuple[str, str], ...] = field(default=(), repr=False)
    allow_anonymous: bool = False
    limits: Limits = field(default_factory=Limits)
    max_queued_jobs: int = 1000
    max_networks: int = 1000
    max_network_moves: int = 10_000
    max_solve_memory_mb: float = 8192
    deadline_grace_s: float = 30
    lease_s: float = 15
    retention_days: float | None = None
    embedded_workers: int = 1
    log_level: str = "INFO"
    allowed_hosts: tuple[str, ...] = ()
    path_prefix: str = ""
    header_timeout_s: float = 20
    max_parse_memory_mb: float = 4096
    max_parse_s: float = 240
    max_unread_mb: float = 64
    send_timeout_s: float = 30

    @classmethod
    def from_env(cls, environ: Mapping[str, str]) -> "Settings":
        env = _Environment(environ)
        try:
            limits = Limits.from_env(environ)
        except ValueError as error:
            raise SettingError(str(error)) from None
        return cls(
            database_url=env.text("DATABASE_URL") or _default_database_url(),
            redis_url=env.text("REDIS_URL"),
            api_keys=_api_keys(env.text("API_KEYS")),
            allow_anonymous=env.flag("ALLOW_ANONYMOUS"),
            limits=limits,
            max_queued_jobs=env.count("MAX_QUEUED_JOBS", cls.max_queued_jobs, least=1),
            max_networks=env.count("MAX_NETWORKS", cls.max_networks, least=1),
            max_network_moves=env.count("MAX_NETWORK_MOVES", cls.max_network_moves, least=1),
            max_solve_memory_mb=env.amount("MAX_SOLVE_MEMORY_MB") or cls.max_solve_memory_mb,
            deadline_grace_s=env.amount("DEADLINE_GRACE_S") or cls.deadline_grace_s,
            lease_s=env.amount("LEASE_S") or cls.lease_s,
            retention_days=env.amount("RETENTION_DAYS", most=36_500),
            embedded_workers=env.count("EMBEDDED_WORKERS", cls.embedded_workers, least=0),
            log_level=env.choice("LOG_LEVEL", _LOG_LEVELS) or cls.log_level,
            allowed_hosts=env.host_names("ALLOWED_HOSTS"),
            path_prefix=env.path("PATH_PREFIX"),
            header_timeout_s=env.amount("HEADER_TIMEOUT_S") or cls.header_timeout_s,
            max_parse_memory_mb=env.amount("MAX_PARSE_MEMORY_MB") or cls.max_parse_memory_mb,
            max_parse_s=env.amount("MAX_PARSE_S") or cls.max_parse_s,
            max_unread_mb=env.amount("MAX_UNREAD_MB") or cls.max_unread_mb,
            send_timeout_s=env.amount("SEND_TIMEOUT_S") or cls.send_timeout_s,
        )

    def solve_memory_cap(self) -> MemoryCap:
        return memory_cap("VNFPR_MAX_SOLVE_MEMORY_MB", self.max_solve_memory_mb)

    def parse_caps(self) -> tuple[MemoryCap, TimeCap]:
        memory = memory_cap("VNFPR_MAX_PARSE_MEMORY_MB", self.max_parse_memory_mb)
        return memory, TimeCap(self.max_parse_s, "VNFPR_MAX_PARSE_S")

    @property
    def has_several_owners(self) -> bool:
        return len({name for name, _ in self.api_keys}) > 1

    @property
    def secrets(self) -> set[str]:
        """Every text that must stay out of the logs."""
        passwords = {
            match[1] or match[2]
            for url in (self.database_url, self.redis_url or "")
            for match in _URL_PASSWORD.finditer(url)
        }
        return passwords | set(map(unquote, passwords)) | {key for _, key in self.api_keys}


@dataclass(frozen=True)
class _Environment:
    """Typed readers of `VNFPR_*` variables. An empty variable counts as unset."""

    environ: Mapping[str, str]

    def text(self, name: str) -> str | None:
        return self.environ.get(f"VNFPR_{name}", "").strip() or None

    def choice(self, name: str, choices: tuple[str, ...]) -> str | None:
        text = self.text(name)
        if text is not None and text.upper() not in choices:
            raise self._refusal(name, "one of " + ", ".join(choices).lower())
        return text and text.upper()

    def flag(self, name: str) -> bool:
        return self.choice(name, ("TRUE", "FALSE", "1", "0")) in ("TRUE", "1")

    def count(self, name: str, default: int, least: int) -> int:
        text = self.text(name) or str(default)
        if not text.isdecimal() or int(text) < least:
            raise self._refusal(name, f"a whole number of at least {least}")
        return int(text)

    def amount(self, name: str, most: float = _LARGEST_NUMBER) -> float | None:
        text = self.text(name)
        if text is None:
            return None
        try:
            value = float(text)
        except ValueError:
            value = math.nan
        if not 0 < value <= most:
            raise self._refusal(name, f"a number above 0 and at most {most:,}")
        return value

    def host_names(self, name: str) -> tuple[str, ...]:
        hosts = (self.text(name) or "").lower().replace(",", " ").split()
        if not all(map(_HOST_NAME.fullmatch, hosts)):
            raise self._refusal(name, "names such as nfv.example.org, with no scheme or port")
        return tuple(host.removesuffix(".") for host in hosts)

    def path(self, name: str) -> str:
        path = f"/{(self.text(name) or '').strip('/')}".removesuffix("/")
        if not _PATH.fullmatch(path):
            raise self._refusal(name, "a path such as /vnfpr, of letters, digits and ._~-")
        return path

    def _refusal(self, name: str, expected: str) -> SettingError:
        return SettingError(f"VNFPR_{name} must be {expected}, not {self.text(name)!r}")


def _default_database_url() -> str:
    return f"sqlite:///{user_data_path('vnfpr') / 'vnfpr.db'}"


def _api_keys(text: str | None) -> tuple[tuple[str, str], ...]:
    if text is None:
        return ()
    pairs: list[tuple[str, str]] = []
    for number, entry in enumerate(re.split(r"[,\s]+", text.strip(",")), start=1):
        match = _NAME_AND_KEY.fullmatch(entry)
        if match is None:
            raise SettingError(
                f"VNFPR_API_KEYS: entry {number} is not name:key (a name of letters, digits "
                "and ._@-, a key of visible ASCII characters; commas between entries)"
            )
        if any(key == match[2] for _, key in pairs):
            raise SettingError(f"VNFPR_API_KEYS: entry {number} repeats an earlier key")
        pairs.append((match[1], match[2]))
    return tuple(pairs)
