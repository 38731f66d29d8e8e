from typing import Any

from django.shortcuts import get_object_or_404
from drf_spectacular.utils import PolymorphicProxySerializer, extend_schema
from rest_framework import status
from rest_framework.request import Request
from rest_framework.response import Response

from directory.components import changes
from directory.components.serializers import SERIALIZERS, ComponentSerializer
from directory.listings.api import DirectoryView
from directory.models import Component
from sunpermit.accounts.access import signed_in_user
from sunpermit.api.fields import ChoiceField, QuerySerializer, TextField
from sunpermit.api.schema import CONFLICT


class ComponentQuerySerializer(QuerySerializer):
    kind = ChoiceField(Component.Kind.choices, required=False)
    search = TextField(max_length=100, default="")


class ComponentsView(DirectoryView):
    serializer_class = ComponentSerializer

    @extend_schema(
        operation_id="components_list",
        parameters=[ComponentQuerySerializer],
        responses=ComponentSerializer(many=True),
    )
    def get(self, request: Request) -> Response:
        """Components and their test results."""
        query = ComponentQuerySerializer.read(request.query_params)
        return self.paged(changes.find_components(query.get("kind"), query["search"]))


def creation_view(kind: str) -> type[DirectoryView]:
    class NewComponentView(DirectoryView):
        @extend_schema(request=SERIALIZERS[kind], responses={201: ComponentSerializer})
        def post(self, request: Request) -> Response:
            """Add a component of this kind."""
            return Response(
                _save(request, Component(kind=kind), request.data), status.HTTP_201_CREATED
            )

    return NewComponentView


class ComponentView(DirectoryView):
    serializer_class = ComponentSerializer

    def get(self, request: Request, id: int) -> Response:
        """One component."""
        return Response(ComponentSerializer(get_object_or_404(Component, pk=id)).data)

    @extend_schema(
        request=PolymorphicProxySerializer("AnyComponent", list(SERIALIZERS.values()), None)
    )
    def patch(self, request: Request, id: int) -> Response:
        """Correct a component. Ratings made before keep the figures that they used."""
        component, data = get_object_or_404(Component, pk=id), request.data
        if isinstance(data, dict):
            data = {"name": component.name, **component.figures, **data}
        return Response(_save(request, component, data))

    @extend_schema(responses={204: None, **CONFLICT})
    def delete(self, request: Request, id: int) -> Response:
        """Delete a component that no system uses."""
        changes.delete_component(get_object_or_404(Component, pk=id), signed_in_user(request))
        return Response(status=status.HTTP_204_NO_CONTENT)


def _save(request: Request, component: Component, data: Any) -> Any:
    validated = SERIALIZERS[component.kind]().run_validation(data)
    return ComponentSerializer(
        changes.save_component(component, validated, signed_in_user(request))
    ).data
