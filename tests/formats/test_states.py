"""The column `State` of nodes and links."""

from tests.formats.importing import demands_of, links_of, refusal, told, topology, workbook

FILLED = {"default_capacity": 7, "default_latency": 9}
LINKS = "from,to,capacity\na,b,10\nb,c,10\n"


def states(files, **options):
    return [node.get("state") for node in topology(files, **FILLED, **options)["nodes"]]


def test_nodes_and_links_get_their_states():
    files = {
        "nodes.csv": "id,State\na,\nb,Drained\nc,DOWN\n",
        "links.csv": "from,to,capacity,State\na,b,10,down\nb,c,10,\n",
    }
    assert states(files) == [None, "drained", "down"]
    assert links_of(files, "state", **FILLED) == [("a", "b", "down"), ("b", "c", None)]
    assert "State" not in told(files, **FILLED)


def test_a_table_adds_states_to_the_links_of_another_file():
    files = {"links.csv": LINKS, "cut-links.csv": "from,to,state\nc,b,down\n"}
    assert links_of(files, "state", **FILLED) == [("a", "b", None), ("b", "c", "down")]


def test_a_column_of_other_states_is_left_unread():
    files = {"nodes.csv": "id,State\na,TX\nb,CA\nc,\n", "links.csv": LINKS}
    assert states(files) == [None] * 3
    assert "not read from its nodes: 'State' (such as 'TX')" in told(files, **FILLED)
    labelled = topology(files, **FILLED, columns={"State": "label:state"})
    assert labelled["nodes"][0]["labels"] == {"state": "TX"}


def test_other_words_among_ours_are_named_and_are_errors_in_a_chosen_column():
    table = "from,to,State\na,b,down\na,b,planned\n"
    assert [link[2] for link in links_of(table, "state", **FILLED)] == ["down", None]
    assert "'planned' there counts as in use (first: file, line 3)" in told(table, **FILLED)
    chosen = refusal(table.replace("State", "Status"), **FILLED, columns={"Status": "state"})
    assert "'planned', which is not `up`, `drained` or `down`" in chosen


def test_a_graph_gives_states_too():
    nodes = 'node [ id 0 label "a" state "drained" ] node [ id 1 label "b" state "TX" ]'
    graph = f'graph [ {nodes} edge [ source 0 target 1 state "down" ] ]'
    assert states(graph) == ["drained", None]
    assert links_of(graph, "state", **FILLED) == [("a", "b", "down")]


def test_a_sheet_of_tickets_is_no_table_of_nodes():
    sheets = {"Links": [("From", "To"), ("a", "b")], "To do": [("ID", "State"), ("T1", "open")]}
    assert [node["id"] for node in topology(workbook(sheets), **FILLED)["nodes"]] == ["a", "b"]


def test_random_demands_keep_off_what_is_down():
    files = {"nodes.csv": "id,State\na,\nb,\nc,down\n", "links.csv": LINKS}
    drawn = demands_of(files, **FILLED, random_demands=20, default_bandwidth=1)
    assert drawn.keys() == {("a", "b"), ("b", "a")}
