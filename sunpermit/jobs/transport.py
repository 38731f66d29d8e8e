"""Celery's filesystem transport, with messages that appear whole and a pool that survives a kill.

The stock one creates a message's file and then fills it. A worker that polls in between reads an
empty file and exits. It also has no event loop, so Celery gives it a pool whose children share
locks. A child that is killed while it holds one stops that pool for good.
"""

import time
import uuid
from contextlib import suppress
from pathlib import Path
from queue import Empty
from typing import Any

from kombu.transport import filesystem
from kombu.utils.json import dumps

_MAX_PER_POLL = 100  # so that a long queue cannot starve the pool


class Channel(filesystem.Channel):
    def _put(self, queue: str, payload: Any, **kwargs: Any) -> None:  # type: ignore[override]
        draft = Path(self.data_folder_out) / f"{time.time_ns()}_{uuid.uuid4()}.draft"
        draft.write_text(dumps(payload))
        draft.rename(draft.with_suffix(f".{queue}.msg"))


class Transport(filesystem.Transport):
    Channel = Channel
    implements = filesystem.Transport.implements.extend(asynchronous=True)

    def register_with_event_loop(self, connection: Any, loop: Any) -> None:
        loop.call_repeatedly(self.polling_interval, self._deliver_waiting)

    def _deliver_waiting(self) -> None:
        with suppress(Empty):
            for _ in range(_MAX_PER_POLL):
                self.cycle.get(self._deliver)  # type: ignore[union-attr]
