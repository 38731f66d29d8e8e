import logging

from django.apps import AppConfig
from django.urls import register_converter
from django.urls.converters import StringConverter

from sunpermit._environment import warnings


class TableFormatConverter(StringConverter):
    regex = "csv|xlsx"


class SunpermitConfig(AppConfig):
    name = "sunpermit"

    def ready(self) -> None:
        register_converter(TableFormatConverter, "table_format")
        for warning in warnings():
            logging.getLogger(__name__).warning(warning)
