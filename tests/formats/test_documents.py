import json
import unicodedata

import pytest

from app.formats import read_document, read_saved_document
from app.schema.faults import InvalidInput
from app.schema.limits import Limits

DOCUMENT = {"name": "Zürich hub", "nodes": [{"id": "a", "resources": {"cpu": 4}}]}
JSON = json.dumps(DOCUMENT, indent=1, ensure_ascii=False) + "\n"
YAML = "name: Zürich hub\nnodes:\n  - id: a\n    resources: {cpu: 4}\n"
RESAVED = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "split accents": lambda text: unicodedata.normalize("NFD", text).encode(),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0").encode(),
    "code fence": lambda text: f"```yaml\n{text}```\n".encode(),
    "empty lines": lambda text: f"\n  \n{text}\n\n".encode(),
}


def read(text, **limits):
    return read_document(text.encode(), limits=Limits(**limits))


def refusal(text, **limits):
    with pytest.raises(InvalidInput) as raised:
        read(text, **limits)
    return str(raised.value)


@pytest.mark.parametrize("text", [JSON, YAML], ids=["json", "yaml"])
@pytest.mark.parametrize("way", RESAVED)
def test_a_resaved_file_reads_the_same(text, way):
    assert read_saved_document(RESAVED[way](text), "file", Limits(), None) == DOCUMENT


@pytest.mark.parametrize("text", [JSON, YAML], ids=["json", "yaml"])
def test_a_code_page_is_never_guessed_but_may_be_named(text):
    with pytest.raises(InvalidInput, match=r"file, line \d: byte 0xFC .* --encoding"):
        read_saved_document(text.encode("cp1252"), "file", Limits(), None)
    for saved_as in ("cp1252", "utf-8"):
        assert read_saved_document(text.encode(saved_as), "file", Limits(), "cp1252") == DOCUMENT
    with pytest.raises(InvalidInput, match="unknown encoding"):
        read_saved_document(text.encode(), "file", Limits(), "klingon")


def test_ids_in_a_body_stay_exactly_as_sent():
    name = "Zu\u0308rich\u00a0hub"
    assert read(json.dumps({"id": name}, ensure_ascii=False)) == {"id": name}


@pytest.mark.parametrize(
    "name", ["NO", "1.10", "010", "1e3", "true", "12:30", "2026-01-01", "0x1F"]
)
def test_yaml_names_stay_as_written_wherever_they_stand(name):
    text = f"""
    - {{id: &n {name}, labels: {{{name}: {name}}}, max_instances: {{{name}: 1}}}}
    - {{source: *n, chain: [{name}], order: [[{name}, {name}]], nodes: [{name}]}}
    """
    assert read_document(text.encode(), "list.yaml") == [
        {"id": name, "labels": {name: name}, "max_instances": {name: 1}},
        {"source": name, "chain": [name], "order": [[name, name]], "nodes": [name]},
    ]


def test_yaml_values_get_the_type_of_their_field():
    text = "a: 1e3\nb: 010\nc: 1_000\ndirected: Yes\norder: ~\nresources: {id: 1.10}\nd: '5'"
    assert read(text) == {
        "a": 1000,
        "b": 10,
        "c": 1000,
        "directed": True,
        "order": None,
        "resources": {"id": 1.1},
        "d": "5",
    }


def test_yaml_merges_defaults_under_its_own_keys():
    text = "a: &link {capacity_mbps: 1 Gbps, latency_ms: 1}\nb: {latency_ms: 2, <<: *link}\n---\n"
    assert read(text)["b"] == {"capacity_mbps": 1000, "latency_ms": 2}


@pytest.mark.parametrize(
    ("field", "text", "value"),
    [
        ("capacity_mbps", "10 Gbps", 10_000),
        ("bandwidth_mbps", "2.5G", 2500),
        ("max_load_mbps", "64 kbit/s", 0.064),
        ("latency_ms", "250 us", 0.25),
        ("max_latency_ms", "0.3\u00b5s", 0.0003),
        ("time_limit_s", "2 min", 120),
        # These are left for validation to refuse.
        ("capacity_mbps", "10 GB/s", "10 GB/s"),
        ("capacity_mbps", "5 ms", "5 ms"),
        ("capacity_mbps", "1,000 Mbps", "1,000 Mbps"),
        ("capacity_mbps", "1000", "1000"),
    ],
)
def test_units(field, text, value):
    assert read(json.dumps({field: text})) == {field: value}


def test_a_curve_takes_units_and_a_label_does_not():
    assert read("points: [[1 Gbps, 500 us]]\nlabels: {latency_ms: 5 ms}") == {
        "points": [[1000, 0.5]],
        "labels": {"latency_ms": "5 ms"},
    }


@pytest.mark.parametrize("text", ['{"a": [{"b": 1, "b": 2}]}', "a:\n- b: 1\n  b: 2"])
def test_a_repeated_key_is_refused_at_its_pointer(text):
    assert refusal(text).startswith("/a/0/b: The key 'b' stands twice")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (" \n", "is empty"),
        ('{"a": 1,\n}', "line 2, column 1: not valid JSON: a trailing comma"),
        ("// mine\n{}", "no comments"),
        ("{'a': 1}", "double quotes"),
        ('{"a": [1', "ends too early"),
        ('{"a": ' + "9" * 5000 + "}", "thousands of digits"),
        ("a:\n\tb: 1", "line 2: not valid YAML: the line is indented with a tab"),
        ("a: 1\n---\nb: 2", "second YAML document"),
        ("a: !!python/name:os.getcwd ''", "tag"),
        ("a: &x [*x]", "no anchor"),
        ("? [a]\n: 1", "key must be text"),
        ("a: \x07", "control character"),
        ("PK\x03\x04", "save each sheet as CSV"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_a_refusal_names_its_cause(text, cause):
    assert cause in refusal(text)


@pytest.mark.parametrize("start", ["", "a: "], ids=["json", "yaml"])
@pytest.mark.parametrize("depth", [33, 5000])
def test_nesting_is_bounded(start, depth):
    assert "VNFPR_MAX_NESTING" in refusal(start + "[" * depth + "]" * depth)
    assert read(start + "[" * 31 + "]" * 31)


def test_aliases_cannot_blow_a_document_up():
    levels = [f"l{n}: &l{n} [{', '.join([f'*l{n - 1}'] * 10)}]" for n in range(1, 12)]
    assert "aliases expand" in refusal("\n".join(["l0: &l0 [x]", *levels]))
    chain = [f"l{n}: &l{n} [*l{n - 1}]" for n in range(1, 50)]
    assert "VNFPR_MAX_NESTING" in refusal("\n".join(["l0: &l0 [x]", *chain]))


@pytest.mark.parametrize("start", ["", "a: "], ids=["json", "yaml"])
def test_the_number_of_values_is_bounded(start):
    assert "VNFPR_MAX_BODY_BYTES" in refusal(f"{start}{[0] * 10_001}", max_body_bytes=80_000)
