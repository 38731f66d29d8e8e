"""What people do in a browser, in the words on the page."""


def fill(page, values):
    for label, value in values.items():
        field = page.get_by_label(label, exact=True).first
        if field.evaluate("field => field.tagName") == "SELECT":
            field.select_option(label=value)
        else:
            field.fill(value)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def follow(page, name):
    page.get_by_role("link", name=name).first.click()


def download(page, name):
    with page.expect_download() as started:
        follow(page, name)
    return started.value.path().read_bytes()


GOOD_ROOF = {"Approved system": "S8010", "County": "Orange", "Tilt": "5:12", "Direction": "SSE"}
