import pytest

from app.report.bundling import bundle
from tests.support.diamond import demand, diamond, plan
from tests.support.reports import report_of


@pytest.mark.slow
def test_modules_share_only_what_they_export(page):
    modules = {
        "main": 'import {\n  twice,\n} from "./sums.js";\nconst n = 5;\nwindow.got = twice(n);\n',
        "sums": "const n = 2;\nexport const twice = (value) => n * value;\n",
    }
    page.add_script_tag(content=bundle("main", modules.get))
    assert page.evaluate("[got, typeof twice, typeof modules]") == [10, "undefined", "undefined"]


@pytest.mark.parametrize(
    ("other", "words"),
    [
        ("const a = 1;\n", "does not export"),
        ('import { b } from "./main.js";\nexport const a = 1;\n', "cycle"),
        ("export const a = 1;\nexport default a;\n", "cannot be bundled"),
    ],
)
def test_what_a_browser_would_refuse_or_misread_is_refused(other, words):
    modules = {"main": 'import { a } from "./other.js";\nexport const b = a;\n', "other": other}
    with pytest.raises(ValueError, match=words):
        bundle("main", modules.get)


@pytest.mark.slow
def test_a_report_has_no_global_names(page, visit):
    visit(report_of(diamond(demand("d")), plan(d="fw-north-1")))
    assert page.locator("#map .nodes > g").count() == 4
    assert page.evaluate("[typeof readNetwork, typeof byId]") == ["undefined"] * 2
