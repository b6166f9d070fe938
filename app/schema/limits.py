"""How large an input may be. Each limit is one VNFPR_ setting."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Self


@dataclass(frozen=True)
class Limits:
    max_body_bytes: int = 64 * 1024 * 1024
    max_nesting: int = 32
    max_nodes: int = 5_000
    max_links: int = 50_000
    max_vnfs: int = 1_000
    max_demands: int = 100_000
    max_rules: int = 10_000
    max_chain_steps: int = 16
    max_order_steps: int = 8
    max_time_limit_s: int = 3_600

    @classmethod
    def from_env(cls, environ: Mapping[str, str]) -> Self:
        """The defaults, but for those that are set. Raises ValueError on a bad setting."""
        values = {}
        for field in fields(cls):
            setting = setting_name(field.name)
            if text := environ.get(setting, "").strip():
                if not text.isdecimal() or int(text) < 1:
                    raise ValueError(f"{setting} must be a whole number above 0, not {text!r}.")
                values[field.name] = int(text)
        return cls(**values)

    @property
    def max_values(self) -> int:
        """Values in one document: a body of tiny values takes many times its size in memory."""
        return max(self.max_body_bytes // 8, 10_000)

    def describe(self, name: str) -> str:
        """A limit and the setting that changes it, for a refusal."""
        return f"the limit is {getattr(self, name):,} ({setting_name(name)})"


def setting_name(limit: str) -> str:
    return f"VNFPR_{limit.upper()}"


DEFAULT_LIMITS = Limits()
NO_LIMITS = Limits(*[10**12] * len(fields(Limits)))
