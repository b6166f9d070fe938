from datetime import UTC, datetime, timedelta
from functools import partial

import pytest
from sqlalchemy import select, update

from app.scenarios import two_sites
from app.schema.faults import InvalidInput
from app.settings import Settings
from app.store import networks, placements, plan_rows, reconciler, revisions, tables, tradeoffs
from app.store.placements import PLACEMENTS, NewPlacement
from app.store.records import (
    AlreadyRevised,
    InUse,
    NameTaken,
    NetworkMoved,
    NetworkRecord,
    NoSuchNetwork,
    Origin,
    Page,
    TooManyNetworks,
)
from tests.store.test_revisions import at_once, count

ANN = Origin("ann")


@pytest.fixture
def solved(submit, complete):
    def solved(owner="ann"):
        complete(id := submit(owner))
        return id

    return solved


@pytest.fixture
def revise(database, complete):
    def revise(parent_id, **flags):
        parent = revisions.read_parent(database, "ann", parent_id)
        new = NewPlacement(None, 5, parent.request)
        complete(id := revisions.create(database, ANN, parent, new, 100, **flags))
        return id

    return revise


@pytest.fixture
def move(database):
    def move(id, known=None, name="core", owner="ann", **settings):
        expected = known and [known.etag]
        return networks.move(database, Settings("", **settings), owner, name, id, expected)

    return move


def history(database):
    moves = networks.history(database, "ann", "core", Page(100))
    return [(move.number, move.previous_id, move.placement_id) for move in reversed(moves)]


def test_of_racing_moves_one_wins_and_the_history_is_whole(database, solved, move):
    network, expected = None, []
    for number in range(1, 6):
        outcomes = at_once(*(partial(move, solved(), network) for _ in range(4)))
        lost = NetworkMoved if network else NameTaken
        [winner] = [each for each in outcomes if not isinstance(each, lost)]
        expected.append((number, network and network.placement_id, winner.placement_id))
        network = networks.get(database, "ann", "core")
        assert network == winner
    assert history(database) == expected


def test_a_placement_is_either_deleted_or_deployed(database, solved, move):
    for name in "abcdefgh":
        id = solved()
        moved, deleted = at_once(
            partial(move, id, name=name), partial(placements.remove, database, "ann", id)
        )
        assert (type(moved), type(deleted)) in {(NetworkRecord, InUse), (InvalidInput, type(None))}
    assert count(database, tables.placements) == count(database, tables.networks)


def test_no_tag_fits_after_a_move_back_or_a_new_network_of_the_name(database, solved, move):
    one, other = solved(), solved()
    first = move(one)
    move(one, move(other, first))
    with pytest.raises(NetworkMoved):
        move(other, first)
    networks.remove(database, "ann", "core")
    move(one)
    with pytest.raises(NetworkMoved):
        move(other, first)
    assert history(database) == [(1, None, one)]


def test_names_and_limits_are_each_owners_own(database, solved, move):
    hers, his = solved(), solved("bob")
    network = move(hers, max_networks=1)
    with pytest.raises(NoSuchNetwork):
        networks.history(database, "bob", "core", Page(1))
    with pytest.raises(InvalidInput, match="You have no placement"):
        move(hers, owner="bob")
    move(his, owner="bob", max_networks=1)
    with pytest.raises(TooManyNetworks):
        move(hers, name="edge", max_networks=1)
    for _ in range(4):
        network = move(hers, network, max_networks=1, max_network_moves=3)
    assert [number for number, _, _ in history(database)] == [3, 4, 5]
    networks.remove(database, "ann", "core")
    assert networks.get(database, "bob", "core").placement_id == his
    assert count(database, tables.moves) == 1


def test_retention_and_deletion_spare_what_is_deployed(database, solved, complete, move):
    def kept():
        with database.write() as connection:
            for table in (tables.placements, tables.tradeoffs):
                long_ago = datetime.now(UTC) - timedelta(days=8)
                connection.execute(update(table).values(finished_at=long_ago))
        reconciler.reconcile(Settings("", retention_days=7), database, None)
        return {placement.id for placement in PLACEMENTS.page(database, "ann", Page(100))}

    tradeoff = tradeoffs.create(database, ANN, two_sites(), 2, 100)
    points = [point.id for point in tradeoffs.read(database, "ann", tradeoff)[1]]
    for id in points:
        complete(id)
    tradeoffs.advance(database)
    move(points[0], name="point")
    # More than one round of expiry looks at, so they would starve it if they were not skipped.
    others = [move(solved(), name=f"n{number}").placement_id for number in range(21)]
    earlier, deployed = solved(), solved()
    move(deployed, move(earlier))
    assert kept() == {deployed, *points, *others}
    assert history(database) == [(1, None, earlier), (2, earlier, deployed)]
    for remove, id in ((placements.remove, deployed), (tradeoffs.remove, tradeoff)):
        with pytest.raises(InUse):
            remove(database, "ann", id)
    for name in ("core", "point"):
        networks.remove(database, "ann", name)
    assert kept() == set(others)


def test_a_what_if_is_no_rival_until_its_plan_is_deployed(database, solved, revise, move):
    network = move(root := solved())
    deleted = revise(root, tentative=True)
    revise(deleted)
    placements.remove(database, "ann", deleted)
    what_if = revise(root, tentative=True)
    built_on_it = revise(what_if)
    placements.remove(database, "ann", revise(root, exclusive=True))
    move(built_on_it, network)
    with pytest.raises(AlreadyRevised, match=what_if):
        revise(root, exclusive=True)


def test_what_is_deployed_has_its_rows(database, solved, revise, move):
    def with_rows():
        plan_rows.store_pending(database, timedelta())
        with database.read() as connection:
            return set(connection.scalars(select(tables.routes.c.placement_id))) - {root}

    first = revise(root := solved())
    second = revise(first, tentative=True)
    assert with_rows() == {first, second}
    network = move(second, move(first))
    assert with_rows() == {second}
    third = revise(second)
    assert with_rows() == {second, third}
    move(first, network)
    assert with_rows() == {first, third}
    networks.remove(database, "ann", "core")
    assert with_rows() == {third}
