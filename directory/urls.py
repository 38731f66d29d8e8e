from django.urls import path

from directory._companies import urls as companies
from directory._evidence import urls as evidence
from directory._pickers.views import picker_options
from directory._proposals import urls as proposals
from directory._public import urls as public
from directory.components import views as components
from directory.imports import views as imports
from directory.listings import staff_views as staff
from directory.listings import views as listings
from directory.listings.comparison import comparison_page
from directory.ratings import views as ratings

urlpatterns = [
    path("", listings.directory_page, name="directory"),
    path("export.<table_format:file_format>", listings.export, name="directory-export"),
    path("print/", listings.print_page, name="directory-print"),
    path("options/", listings.system_options, name="system-options"),
    path("options/<slug:kind>/", picker_options, name="picker-options"),
    path("compare/", comparison_page, name="compare"),
    path("systems/<str:number>/", listings.system_page, name="system"),
    path("systems/<str:number>/change/", staff.entry_page, name="change-system"),
    path("systems/<str:number>/components/", ratings.edit_design, name="edit-design"),
    path("systems/<str:number>/rate/", ratings.rate_again, name="rate-again"),
    path("ratings/<int:id>/", ratings.rating_page, name="rating"),
    path("ratings/of/<uuid:job_id>/", ratings.rating_of_job, name="rating-of-job"),
    path("ratings/all/", ratings.start_rerating, name="start-rerating"),
    path("ratings/all/<uuid:job_id>/", ratings.rerating_page, name="rerating"),
    path("staff/", staff.staff_page, name="staff"),
    path("staff/application/", ratings.new_application, name="new-application"),
    path("staff/listing/", staff.entry_page, name="new-listing"),
    path("changes/", staff.changes_page, name="directory-changes"),
    path("components/", components.components_page, name="components"),
    path("components/<int:id>/", components.component_page, name="component"),
    path("components/new/<slug:kind>/", components.component_page, name="new-component"),
    path("import/result/<uuid:job_id>/", imports.import_result, name="import-result"),
    path("import/<slug:table>/", imports.import_page, name="import"),
    *evidence.pages,
    *companies.pages,
    *proposals.pages,
    *public.pages,
]
