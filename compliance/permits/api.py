from typing import Any

from django.http import FileResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import PolymorphicProxySerializer, extend_schema
from rest_framework import serializers, status
from rest_framework.generics import GenericAPIView
from rest_framework.parsers import MultiPartParser
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.response import Response

from compliance.models import Decision, Inspection, Submission
from compliance.permits import (
    _inputs,
    attachments,
    inputs,
    inspecting,
    outputs,
    queue,
    reviewing,
    submitting,
)
from compliance.permits._access import is_on_paper, visible_files
from compliance.permits._amending import amend
from compliance.permits._paper import enter_paper_application
from compliance.permits.sizings import attach_sizing
from sunpermit.accounts.access import role_permission, signed_in_user
from sunpermit.accounts.models import Role, User
from sunpermit.api.schema import CONFLICT, FILE
from sunpermit.errors import InputError
from sunpermit.jobs.idempotency import idempotent
from sunpermit.pages.responses import table_download

SUBMISSION = outputs.SubmissionRecordSerializer


class NewSubmissionSerializer(inputs.SubmissionSerializer):
    draft = serializers.BooleanField(required=False, help_text="Save it unchecked and unsent.")


class PermitView(GenericAPIView):
    """Builders and officials read what they may see. One of the two roles writes."""

    writer = Role.BUILDER
    _methods_for_both: tuple[str, ...] = ()
    _serves_paper = True
    """Whether the department may take this builder's step on a paper application."""

    def get_permissions(self) -> list[Any]:
        is_for_both = self.request.method in (*SAFE_METHODS, *self._methods_for_both) or (
            self._serves_paper and is_on_paper(self.request.user, self.kwargs.get("id"))
        )
        return [
            role_permission(*((Role.BUILDER, Role.OFFICIAL) if is_for_both else [self.writer]))()
        ]

    @property
    def user(self) -> User:
        return signed_in_user(self.request)

    def submission(self) -> Submission:
        return queue.find_submission(self.user, self.kwargs["id"])

    def _record(self, submission: Submission) -> serializers.Serializer:
        return SUBMISSION(submission, context={"request": self.request})

    def listed(self, records: Any, serializer: type[serializers.Serializer]) -> Response:
        page = self.paginate_queryset(records)
        return self.get_paginated_response(serializer(page, many=True).data)


def _either(name: str, *choices: type[serializers.Serializer]) -> PolymorphicProxySerializer:
    """A request whose fields depend on the caller's role."""
    return PolymorphicProxySerializer(name, list(choices), resource_type_field_name=None)


def created(serializer: serializers.Serializer) -> Response:
    return Response(serializer.data, status.HTTP_201_CREATED)


class SubmissionsView(PermitView):
    _methods_for_both = ("POST",)

    @extend_schema(
        operation_id="submissions_list",
        parameters=[queue.QueueSerializer],
        responses=outputs.SubmissionSummarySerializer(many=True),
    )
    def get(self, request: Request) -> Response:
        """Your company's submissions, or your department's."""
        found = queue.find_submissions(self.user, queue.QueueSerializer.read(request.query_params))
        return self.listed(found, outputs.SubmissionSummarySerializer)

    @extend_schema(
        request=_either(
            "PermitApplication", NewSubmissionSerializer, _inputs.PaperApplicationSerializer
        ),
        responses={201: SUBMISSION, **CONFLICT},
    )
    @idempotent
    def post(self, request: Request) -> Response:
        """Check an installation and submit it as revision 1, or save it as a draft.

        An official enters a paper application to their own department.
        """
        data = request.data
        if self.user.role == Role.OFFICIAL:
            return created(self._record(enter_paper_application(self.user, data).submission))
        is_draft = data.pop("draft", False) if isinstance(data, dict) else False
        if is_draft not in (True, False, None):
            raise InputError("Give true or false.", "draft")
        if is_draft:
            return created(self._record(submitting.save_draft(self.user, data)))
        return created(self._record(submitting.submit(self.user, data).submission))


class ExportView(PermitView):
    @extend_schema(parameters=[queue.QueueSerializer], responses=FILE)
    def get(self, request: Request, file_format: str) -> FileResponse:
        """The same list as a spreadsheet."""
        found = queue.find_submissions(self.user, queue.QueueSerializer.read(request.query_params))
        return table_download("permits", file_format, queue.EXPORT_HEADER, queue.export_rows(found))


class SubmissionView(PermitView):
    _methods_for_both = ("PATCH",)
    _serves_paper = False

    @extend_schema(responses=SUBMISSION)
    def get(self, request: Request, id: int) -> Response:
        """A submission, with its latest result, its report and its timeline."""
        return Response(self._record(self.submission()).data)

    @extend_schema(
        request=_either("PermitChange", inputs.SubmissionSerializer, _inputs.AmendmentSerializer),
        responses={200: SUBMISSION, **CONFLICT},
    )
    def patch(self, request: Request, id: int) -> Response:
        """A builder changes a draft, and sends it by posting `{}` to its revisions.

        An official gives the permit its number, or corrects its class.
        """
        submission, data = self.submission(), request.data
        if self.user.role == Role.OFFICIAL:
            amend(self.user, submission, **_inputs.AmendmentSerializer().run_validation(data))
        else:
            data = submitting._changed(submission.draft, data) if isinstance(data, dict) else data
            submitting.save_draft(self.user, data, submission)
        return Response(self._record(submission).data)

    @extend_schema(responses={204: None, **CONFLICT})
    def delete(self, request: Request, id: int) -> Response:
        """Delete a draft."""
        submitting.delete_draft(self.submission())
        return Response(status=status.HTTP_204_NO_CONTENT)


class RevisionsView(PermitView):
    @extend_schema(responses=outputs.RevisionRecordSerializer(many=True))
    def get(self, request: Request, id: int) -> Response:
        """Every revision, with its result and what it changed."""
        return self.listed(self.submission().revisions.all(), outputs.RevisionRecordSerializer)

    @extend_schema(
        request=inputs.SubmissionSerializer(partial=True),
        responses={201: outputs.RevisionRecordSerializer, **CONFLICT},
    )
    @idempotent
    def post(self, request: Request, id: int) -> Response:
        """Send the next revision: a whole check's input, or with no `system`, only what changes."""
        revision = submitting.revise(self.user, self.submission(), request.data)
        return created(outputs.RevisionRecordSerializer(revision))


class DecisionsView(PermitView):
    writer = Role.OFFICIAL

    @extend_schema(responses=outputs.DecisionRecordSerializer(many=True))
    def get(self, request: Request, id: int) -> Response:
        """Every decision."""
        decisions = Decision.objects.filter(revision__submission=self.submission()).order_by("id")
        return self.listed(decisions, outputs.DecisionRecordSerializer)

    @extend_schema(
        request=inputs.DecisionSerializer,
        responses={201: outputs.DecisionRecordSerializer, **CONFLICT},
    )
    @idempotent
    def post(self, request: Request, id: int) -> Response:
        """Approve, return or reject the latest revision. Each issues a PDF."""
        submission = self.submission()
        given = inputs.DecisionSerializer().run_validation(request.data)
        return created(
            outputs.DecisionRecordSerializer(reviewing.decide(self.user, submission, **given))
        )


class InspectionsView(PermitView):
    writer = Role.OFFICIAL

    @extend_schema(responses=outputs.InspectionRecordSerializer(many=True))
    def get(self, request: Request, id: int) -> Response:
        """Every inspection."""
        found = Inspection.objects.filter(revision__submission=self.submission()).order_by("id")
        return self.listed(found, outputs.InspectionRecordSerializer)

    @extend_schema(
        request=inputs.InspectionSerializer,
        responses={201: outputs.InspectionRecordSerializer, **CONFLICT},
    )
    @idempotent
    def post(self, request: Request, id: int) -> Response:
        """Record what was built. Bearings are magnetic unless they say otherwise."""
        submission = self.submission()
        serializer = inputs.InspectionSerializer(context={"submission": submission})
        measured = serializer.run_validation(request.data)
        inspection = inspecting.inspect(self.user, submission, measured)
        return created(outputs.InspectionRecordSerializer(inspection))


class WithdrawalView(PermitView):
    @extend_schema(request=inputs.WithdrawalSerializer, responses={200: SUBMISSION, **CONFLICT})
    def post(self, request: Request, id: int) -> Response:
        """Withdraw a submission. This cannot be undone."""
        submission = self.submission()
        given = inputs.WithdrawalSerializer().run_validation(request.data)
        submitting.withdraw(self.user, submission, **given)
        return Response(self._record(submission).data)


class CopyView(PermitView):
    _serves_paper = False

    @extend_schema(request=None, responses={201: SUBMISSION})
    def post(self, request: Request, id: int) -> Response:
        """Make a draft for the next lot, without the permit number, address and date."""
        return created(self._record(submitting.copy_to_next_lot(self.user, self.submission())))


class AttachmentsView(PermitView):
    parser_classes = [MultiPartParser]

    @extend_schema(
        request=inputs.UploadSerializer, responses={201: outputs.AttachmentSerializer, **CONFLICT}
    )
    def post(self, request: Request, id: int) -> Response:
        """Attach a plan or a photo."""
        submission = self.submission()
        file = inputs.UploadSerializer().run_validation(request.data)["file"]
        return created(
            outputs.AttachmentSerializer(attachments.attach(self.user, submission, file))
        )


class AttachmentView(PermitView):
    @extend_schema(responses=FILE)
    def get(self, request: Request, id: int, attachment_id: int) -> FileResponse:
        """Download an attachment."""
        attachment = get_object_or_404(
            visible_files(self.user, self.submission()), pk=attachment_id
        )
        return attachment.download()

    @extend_schema(responses={204: None, **CONFLICT})
    def delete(self, request: Request, id: int, attachment_id: int) -> Response:
        """Remove an attachment from a draft."""
        attachments.detach(get_object_or_404(self.submission().attachments, pk=attachment_id))
        return Response(status=status.HTTP_204_NO_CONTENT)


class SizingsView(PermitView):
    @extend_schema(responses=outputs.SizingSerializer(many=True))
    def get(self, request: Request, id: int) -> Response:
        """The attached worksheets."""
        return self.listed(self.submission().sizings.all(), outputs.SizingSerializer)

    @extend_schema(
        request=inputs.SizingRequestSerializer,
        responses={201: outputs.SizingSerializer, **CONFLICT},
    )
    def post(self, request: Request, id: int) -> Response:
        """Attach a finished calculation."""
        submission = self.submission()
        job_id = inputs.SizingRequestSerializer().run_validation(request.data)["job_id"]
        return created(outputs.SizingSerializer(attach_sizing(self.user, submission, job_id)))
