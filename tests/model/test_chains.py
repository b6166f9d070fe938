import pytest

from app.model.chains import build_chain

FACTORS = [0.5, 2.0, 0.9]


def test_an_ordered_chain_has_a_layer_per_step():
    chain = build_chain((1, 0, 0), None, FACTORS)
    assert chain.ordered and chain.factors == (1, 2, 1, 0.5)


@pytest.mark.parametrize(
    ("order", "layers", "moves"), [((), 8, 12), (((0, 1),), 6, 7), (((2, 1), (1, 0)), 4, 3)]
)
def test_a_partial_order_has_a_layer_per_reachable_set(order, layers, moves):
    chain = build_chain((0, 1, 2), order, FACTORS)
    assert (len(chain.done), len(chain.step_edges)) == (layers, moves)
    assert chain.done[-1] == 0b111 and chain.factors[-1] == pytest.approx(0.9)
    assert all(move.before < move.after for move in chain.step_edges)
