import pytest

from tests.methods.xfactor.sectors import Sector


@pytest.fixture
def sector(tmp_path):
    """A copy of the fictional sector, to edit."""
    return Sector.copied_to(tmp_path)


@pytest.fixture(scope="session")
def model(tmp_path_factory):
    """The sector as it is shipped."""
    return Sector.copied_to(tmp_path_factory.mktemp("sector")).model()
