from directory.models import Status


def is_reinstated(status_before: str, status_after: str) -> bool:
    return status_before in (Status.REVOKED, Status.WITHDRAWN) and status_after == Status.APPROVED
