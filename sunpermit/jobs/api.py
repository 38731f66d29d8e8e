import uuid

from django.http import FileResponse, Http404
from django.shortcuts import get_object_or_404
from django.urls import reverse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiResponse, extend_schema
from rest_framework import serializers, status
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from sunpermit.api.schema import FILE
from sunpermit.jobs.models import Job
from sunpermit.pages.responses import download


class JobSerializer(serializers.ModelSerializer):
    error = serializers.SerializerMethodField()

    class Meta:
        model = Job
        fields = read_only_fields = ("id", "status", "progress", "result", "error")

    def get_error(self, job: Job) -> str | None:
        return job.error or None


ACCEPTED_JOB = {
    202: JobSerializer,
    429: OpenApiResponse(OpenApiTypes.OBJECT, "Too much anonymous work from this address."),
}
"""The `responses` of a route that answers with `accepted`."""


def accepted(job: Job) -> Response:
    location = {"Location": reverse("api:job", args=[job.id])}
    return Response(JobSerializer(job).data, status.HTTP_202_ACCEPTED, headers=location)


class JobView(APIView):
    permission_classes = [AllowAny]

    @extend_schema(responses=JobSerializer)
    def get(self, request: Request, id: uuid.UUID) -> Response:
        """A job's status, and its result once it is done."""
        job = get_object_or_404(Job.objects.visible_to(request.user), pk=id)
        return Response(JobSerializer(job).data)


class JobFileView(APIView):
    permission_classes = [AllowAny]

    @extend_schema(responses=FILE)
    def get(self, request: Request, id: uuid.UUID, name: str) -> FileResponse:
        """A file that a job wrote. Its result gives the address."""
        job = get_object_or_404(Job.objects.visible_to(request.user), pk=id)
        # A repeated attempt writes the name again; the last one belongs to the result.
        for output in job.files.filter(is_output=True).order_by("-id"):
            if output.name == name:
                return download(output.file.open("rb"), name)
        raise Http404
