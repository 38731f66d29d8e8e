from typing import Any

from rest_framework.generics import GenericAPIView
from rest_framework.response import Response

from sunpermit.accounts.access import role_permission
from sunpermit.accounts.models import Role


class PagedView(GenericAPIView):
    def paged(self, records: Any) -> Response:
        page = self.paginate_queryset(records)
        return self.get_paginated_response(self.get_serializer(page, many=True).data)


class StaffView(PagedView):
    permission_classes = [role_permission(Role.STAFF)]
