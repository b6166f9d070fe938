import pytest

from app.schema.limits import Limits


def test_each_limit_has_a_setting():
    limits = Limits.from_env({"VNFPR_MAX_NODES": " 12 ", "VNFPR_MAX_LINKS": ""})
    assert limits == Limits(max_nodes=12)


@pytest.mark.parametrize("text", ["0", "-1", "many", "1.5"])
def test_a_bad_setting_is_named(text):
    with pytest.raises(ValueError, match="VNFPR_MAX_DEMANDS"):
        Limits.from_env({"VNFPR_MAX_DEMANDS": text})
