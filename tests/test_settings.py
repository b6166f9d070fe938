import pytest

from app.settings import SettingError, Settings


def test_with_no_settings_it_is_sqlite_in_the_data_folder():
    settings = Settings.from_env({"VNFPR_REDIS_URL": "", "VNFPR_API_KEYS": " "})
    assert settings.database_url.startswith("sqlite:///")
    assert settings.database_url.endswith("vnfpr/vnfpr.db")
    assert settings == Settings(settings.database_url)


def test_keys_may_hold_colons_and_a_name_may_have_several():
    settings = Settings.from_env({"VNFPR_API_KEYS": "ann:a:b, ann:new\nbob:c,"})
    assert settings.api_keys == (("ann", "a:b"), ("ann", "new"), ("bob", "c"))


@pytest.mark.parametrize(("text", "prefix"), [("/", ""), ("nfv/v1.0/", "/nfv/v1.0"), ("/a", "/a")])
def test_a_prefix_may_be_written_with_or_without_its_slashes(text, prefix):
    assert Settings.from_env({"VNFPR_PATH_PREFIX": text}).path_prefix == prefix


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("VNFPR_LEASE_S", "0"),
        ("VNFPR_LEASE_S", "nan"),
        ("VNFPR_RETENTION_DAYS", "a week"),
        ("VNFPR_MAX_QUEUED_JOBS", "1.5"),
        ("VNFPR_MAX_NODES", "-1"),
        ("VNFPR_ALLOW_ANONYMOUS", "maybe"),
        ("VNFPR_LOG_LEVEL", "loud"),
        ("VNFPR_ALLOWED_HOSTS", "https://nfv.example"),
        ("VNFPR_ALLOWED_HOSTS", "nfv.example:8000"),
        ("VNFPR_PATH_PREFIX", "https://nfv.example/vnfpr"),
        ("VNFPR_PATH_PREFIX", "/a/../b"),
        ("VNFPR_PATH_PREFIX", "/a\nb"),
        ("VNFPR_API_KEYS", "hunter2"),
        ("VNFPR_API_KEYS", ":hunter2"),
        ("VNFPR_API_KEYS", "ann:"),
        ("VNFPR_API_KEYS", ","),
        ("VNFPR_API_KEYS", "ann:hunter2,bob:hunter2"),
    ],
)
def test_a_bad_setting_is_named_and_no_key_is_repeated(name, value):
    with pytest.raises(SettingError, match=name) as refusal:
        Settings.from_env({name: value})
    assert "hunter2" not in str(refusal.value)
