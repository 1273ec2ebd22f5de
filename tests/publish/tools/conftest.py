import pytest

from tests.publish.tools.odd import odd_files
from tests.support import bijlage, write_files

CHAPTER = """\
# Proef

De WACC is {{ value("wacc") }}, of {{ value("wacc", pins={"gearing": "60%"}) }} bij meer schuld.
De groei is {{ value("growth") }}.

{{ formula("wacc_nominal", number=1) }}
"""


@pytest.fixture(scope="session")
def odd_site(tmp_path_factory):
    """The site of the odd case, with a second annex that borrows its WACC."""
    files = {
        "docs/index.md": '# Thuis\n\nZie {{ value("wacc", case="proef") }}.\n',
        "docs/proef/index.md": CHAPTER,
        "docs/proef/85-wat-als.md": "# Wat als\n\n{{ what_if() }}\n",
        "docs/proef/95-invoer.md": "# Invoer\n\n{{ inputs() }}\n\n{{ colophon() }}\n\n{{ downloads() }}\n",
        "data/lener/case.yml": "format: 1\ntitle: Lener\nshort_title: Lener\ninputs:\n"
        "  wacc: {from: {case: proef, name: wacc}, kind: assumed, source: geleend, shown_only: true}\n",
        "docs/lener/index.md": '# Lener\n\nDe WACC is {{ value("wacc") }}.\n',
    }
    root = write_files(tmp_path_factory.mktemp("odd"), odd_files() | files)
    result = bijlage("build", root, "--no-pdf", "--out", root / "site")
    assert result.returncode == 0, result.stderr
    return root / "site"


@pytest.fixture(scope="session")
def odd_url(odd_site, serve):
    return serve(odd_site)
