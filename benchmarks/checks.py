"""`POST checks/` against an empty view on the same server."""

import asyncio
import itertools
import json
import re
import time
from collections.abc import Iterator

from benchmarks.inputs import add_listings, installations
from benchmarks.measuring import Figure, median_of, percentile, warm_up
from tests.support.site import Site

CLIENTS, ROUNDS, ROUND_S = 8, 20, 1


def measure(site: Site) -> Iterator[Figure]:
    add_listings(site)
    warm_up(site)
    bodies = [json.dumps(each).encode() for each in installations(20_000)]
    requests = {
        route: itertools.cycle([_request(route, body) for body in bodies])
        for route in ("empty", "checks")
    }
    waits_s: dict[str, list[float]] = {route: [] for route in requests}
    rates: dict[str, list[float]] = {route: [] for route in requests}
    # The routes take turns, so that both meet the same machine. The first round only warms it.
    for is_counted in [False] + [True] * ROUNDS:
        for route in requests:
            measured = asyncio.run(_load(site.port, requests[route]))
            if is_counted:
                waits_s[route] += measured
                rates[route].append(len(measured) / ROUND_S)
    shares = (
        100 * ours / empty for ours, empty in zip(rates["checks"], rates["empty"], strict=True)
    )
    yield median_of("Empty view", rates["empty"], "a second")
    yield median_of("Checks, with 10,000 listings", rates["checks"], "a second")
    yield median_of("Checks as a share of the empty view", shares, "%", least=40)
    yield Figure("Check, p99 with 8 clients", 1000 * percentile(waits_s["checks"], 99), "ms", 100)


def _request(route: str, body: bytes) -> bytes:
    head = f"POST /api/v1/{route}/ HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json"
    return f"{head}\r\nContent-Length: {len(body)}\r\n\r\n".encode() + body


async def _load(port: int, requests: Iterator[bytes]) -> list[float]:
    """Bare sockets, since a heavier client would take the server's cores and flatter the ratio."""
    waits_s, deadline = [], time.perf_counter() + ROUND_S

    async def client() -> None:
        reader, writer = await asyncio.open_connection("127.0.0.1", port)
        while (started := time.perf_counter()) < deadline:
            writer.write(next(requests))
            head = await reader.readuntil(b"\r\n\r\n")
            body = await reader.readexactly(int(re.findall(rb"Content-Length: (\d+)", head)[0]))
            if not head.startswith(b"HTTP/1.1 200"):
                raise RuntimeError(head + body)
            waits_s.append(time.perf_counter() - started)
        writer.close()

    await asyncio.wait_for(asyncio.gather(*(client() for _ in range(CLIENTS))), 60)
    return waits_s
