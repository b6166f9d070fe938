from benchmarks import loads


def test_every_kind_of_load_gets_a_first_plan(printed_rows):
    assert loads.main(["--nodes", "20", "--demands", "15", "--rounds", "1"]) == 0
    rows = {row["request"]: row for row in printed_rows()}
    assert list(rows) == ["plain", "replies", "periods", "dedicated", "shared"]
    assert all(int(row["its cores"]) > 0 for row in rows.values())
    assert rows["shared"]["in proportion"].endswith("times dedicated")
