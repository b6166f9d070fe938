from app.scenarios import two_sites
from benchmarks import frontiers
from benchmarks.command import with_objective


def test_published_points_count_only_when_reached(saved, printed_rows):
    request = with_objective(two_sites(), "cpu", "max_link_utilization")
    assert frontiers.main([saved(request, frontier=[[3, 0.36], [4, 0.3], [5, 0.2]])]) == 0
    [row] = printed_rows()
    assert (row["our points"], row["reached"]) == ("(3, 0.36) (4, 0.3)", "2 of 3")
