import uuid

from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from calculators import tasks
from calculators.presentation import UNIT_SYSTEMS
from calculators.registry import Calculator
from sunpermit.api.fields import ChoiceField, InputSerializer
from sunpermit.jobs.api import ACCEPTED_JOB, accepted
from sunpermit.jobs.idempotency import idempotent
from sunpermit.jobs.intake import submit_job
from sunpermit.jobs.views import finished_job


def calculation_view(calculator: Calculator) -> type[APIView]:
    class CalculationView(APIView):
        permission_classes = [AllowAny]

        @extend_schema(
            description=f"{calculator.when} The job's result has each step's value by its name.",
            request=calculator.serializer_class,
            responses=ACCEPTED_JOB,
            examples=[OpenApiExample("Example", calculator.example, request_only=True)],
        )
        @idempotent
        def post(self, request: Request) -> Response:
            calculator.calculate(request.data)  # so that a refusal is a 400, not a failed job
            job_input = {"method": calculator.name, "data": request.data}
            return accepted(submit_job(request, tasks.calculation, job_input))

    return CalculationView


class WorksheetRequestSerializer(InputSerializer):
    units = ChoiceField(UNIT_SYSTEMS, default="us")


class WorksheetView(APIView):
    permission_classes = [AllowAny]

    @extend_schema(request=WorksheetRequestSerializer, responses=ACCEPTED_JOB)
    def post(self, request: Request, id: uuid.UUID) -> Response:
        """Make the PDF worksheet of a finished calculation. The new job's result has `pdf_url`."""
        document = finished_job(request.user, tasks.calculation, id).result
        given = WorksheetRequestSerializer().run_validation(request.data)
        return accepted(submit_job(request, tasks.worksheet, {"document": document, **given}))
