import json
import logging

from app.logs import JsonFormatter, log_context
from app.settings import Settings

SETTINGS = Settings(
    "postgresql://me:p%40ss-one@db/x", "redis://:pass-two@cache", (("ann", "key-three"),)
)


def line(**fields):
    return JsonFormatter(SETTINGS.secrets).format(logging.makeLogRecord(fields))


def test_secrets_are_blanked_in_messages_fields_and_tracebacks():
    error = ValueError(SETTINGS.database_url + " p@ss-one")
    text = line(msg=SETTINGS.redis_url, path="/key-three", exc_info=(ValueError, error, None))
    assert text.count("***") == 4
    assert not any(secret in text + repr(SETTINGS) for secret in ("-one", "-two", "-three"))


def test_a_users_text_stays_inside_one_line_that_carries_the_ids():
    with log_context(request_id="r"), log_context(placement_id="p"):
        text = line(msg='a\n{"level": "error"}\ud800')
    assert "\n" not in text and text.isascii()
    assert json.loads(text).items() >= {"request_id": "r", "placement_id": "p"}.items()
    assert "request_id" not in line(msg="later")
