import os
import re
import signal

import pytest

from tests.support.helpers import installation, wait_for
from tests.support.site import Site, descendants


def is_alive(pid):
    try:
        os.kill(pid, 0)
    except ProcessLookupError:
        return False
    return True


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM])
def test_stopping_leaves_no_process_behind(tmp_path, ending):
    with Site(tmp_path, migrates=ending == signal.SIGINT) as site:  # one is a first start
        site.serve().finish(site.api("reports/", installation()))
        children = descendants(site.server.pid)
        assert len(children) >= 6
        site.server.send_signal(ending)
        assert site.server.wait(30) == 0
        wait_for(lambda: not any(map(is_alive, children)), 10)


def test_a_port_in_use_is_explained(site):
    assert "Choose another port" in site.run("serve", "--port", site.port, check=False).stderr


def test_help_describes_our_commands_and_keeps_djangos_apart(tmp_path):
    with Site(tmp_path, migrates=True) as site:
        overview = site.run("help").stdout
        assert re.search(r"backup +Write the database", overview)
        assert re.search(r"add_user +Make an account", overview)
        assert "flush" not in overview
        assert {"backup", "flush"} <= set(site.run("help", "--commands").stdout.split())
        assert "--pythonpath" not in site.run("backup", "--help").stdout
