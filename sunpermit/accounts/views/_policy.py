"""The site's settings, on a page and in the API, for administrators."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from rest_framework import serializers
from rest_framework.generics import GenericAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from sunpermit.accounts._policy import change_policy, current_policy
from sunpermit.accounts.access import role_permission, role_required, signed_in_user
from sunpermit.accounts.models import Policy, Role
from sunpermit.api.fields import InputSerializer
from sunpermit.pages.forms import SerializerForm, bound


def _two_step_switch(people: str) -> serializers.BooleanField:
    return serializers.BooleanField(
        required=False,
        label=f"Require two-step sign-in for {people}",
        help_text="Anyone who does not have it must set it up before they can keep working.",
    )


class PolicySerializer(InputSerializer):
    needs_second_look = serializers.BooleanField(
        required=False,
        label="Require a second look at the directory",
        help_text="A second member of FSEC staff must confirm each publication, revocation "
        "and import before it takes effect.",
    )
    officials_need_two_step = _two_step_switch("building officials")
    staff_need_two_step = _two_step_switch("FSEC staff")
    administrators_need_two_step = _two_step_switch("administrators")


class PolicyForm(SerializerForm):
    serializer_class = PolicySerializer


@role_required(Role.ADMIN)
def policy_page(request: HttpRequest) -> HttpResponse:
    form = bound(PolicyForm, request, initial=PolicySerializer(current_policy()).data)
    if form.is_valid():
        with form.collecting_errors():
            change_policy(form.validated, signed_in_user(request))
            messages.success(request, "The settings are saved.")
            return redirect("site-settings")
    context = {
        "form": form,
        "heading": "Site settings",
        "button": "Save",
        "last_change": Policy.history.first(),
    }
    return render(request, "accounts/policy.html", context)


class PolicyView(GenericAPIView):
    permission_classes = [role_permission(Role.ADMIN)]
    serializer_class = PolicySerializer

    def get(self, request: Request) -> Response:
        """What the administrators require of everyone on this site."""
        return Response(PolicySerializer(current_policy()).data)

    def patch(self, request: Request) -> Response:
        """Change the site's settings. What is left out stays as it is."""
        changes = PolicySerializer().run_validation(request.data)
        return Response(PolicySerializer(change_policy(changes, signed_in_user(request))).data)
