from playwright.sync_api import expect

from tests.browser.steps import PASSWORD, appointed, fill, follow, press

LOTS = b"""Address,County,System,Tilt,Azimuth
1 Example Way,Volusia,S8010,5 in 12,S
2 Example Way,Volusia,S8010,2 in 12,S
,Volusia,S8010,5 in 12,S
"""


def test_a_visitor_checks_a_spreadsheet_signs_in_and_submits_it(visitor, site):
    site.token("volusia-official", "official", "--county=Volusia")
    appointed(visitor, site, "batch-builder", "builder")
    page = visitor(phone=True)
    page.goto("/batch/")
    file = {"name": "lots.csv", "mimeType": "text/csv", "buffer": LOTS}
    page.get_by_label("Your spreadsheet").set_input_files(file)
    press(page, "Check every row")
    follow(page, "Submit these rows as permits")
    fill(page, {"Email address or user name": "batch-builder", "Password": PASSWORD})
    press(page, "Sign in")
    expect(page.get_by_role("group", name="Rows that cannot be")).to_contain_text("No address")
    page.get_by_label("Also submit the rows that fail the check").check()
    press(page, "Submit the permits")
    made = page.get_by_role("group", name="Rows that were submitted").get_by_role("link")
    expect(made).to_have_count(2)
    made.last.click()
    expect(page.get_by_role("main")).to_contain_text("2 Example Way")


def test_a_visitor_says_what_a_column_means_without_uploading_again(visitor):
    page = visitor(phone=True)
    page.goto("/batch/")
    file = {"name": "lots.csv", "mimeType": "text/csv", "buffer": LOTS.replace(b"Tilt", b"Lean")}
    page.get_by_label("Your spreadsheet").set_input_files(file)
    press(page, "Check every row")
    fill(page, {"Meaning of Lean": "Tilt"})
    press(page, "Read the file again")
    expect(page.get_by_role("group", name="Results")).to_contain_text("Qualifies")
