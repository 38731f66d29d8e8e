from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calculators.performance.forms import check_total_size
from calculators.performance.serializers import read_site
from calculators.performance.tasks import evaluate_log
from sunpermit.jobs.api import ACCEPTED_JOB, accepted
from sunpermit.jobs.intake import submit_job
from sunpermit.tables.documents import read_toml


class EvaluationSerializer(serializers.Serializer):
    site = serializers.FileField(help_text="The site's description, in TOML.")
    files = serializers.ListField(child=serializers.FileField(), allow_empty=False)


class EvaluationsView(APIView):
    parser_classes = [MultiPartParser]

    @extend_schema(request=EvaluationSerializer, responses=ACCEPTED_JOB)
    def post(self, request: Request) -> Response:
        """Evaluate a log. The job's result has the factors, and links to a PDF and CSVs."""
        given = EvaluationSerializer().run_validation(request.data)
        site = read_toml(given["site"])
        read_site(site)
        check_total_size(given["files"])
        return accepted(submit_job(request, evaluate_log, {"site": site}, given["files"]))
