import pytest

from lutlab.ui.workspaces.extract.workspace import ExtractWorkspace


@pytest.fixture
def workspace(document, shown):
    return shown(ExtractWorkspace(document), 1366, 680)


@pytest.fixture
def errors(document):
    found = []
    document.failed.connect(found.append)
    return found


@pytest.fixture
def run(settle):
    def run(page):
        settle(page)
        assert page.run_button.isEnabled()
        page.run_button.click()
        settle(page)

    return run
