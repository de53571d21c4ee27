import pytest
import yaml


@pytest.fixture
def source():
    def write(**given):
        return yaml.safe_dump(
            {"steps": [{"solve": "frame", "as": "f", "with": given}]}, sort_keys=False
        )

    return write


@pytest.fixture
def solve(desk, source):
    """Takes the parameters as Python, and gives the results in SI by their names within the solver."""
    return lambda **given: {name[2:]: si for name, si in desk.si(source(**given)).items()}
