"""What people do in a browser, in the words on the page."""


def fill(page, values):
    page.wait_for_load_state()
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
PASSWORD = "a long test phrase"


def appointed(visitor, site, name, role, *options):
    """A page on which a new account has chosen its password and signed in."""
    page = visitor(site)
    page.goto(site.run("add_user", name, "--role", role, *options).stdout.split()[-1])
    fill(page, {"New password": PASSWORD, "New password confirmation": PASSWORD})
    press(page, "Set the password")
    page.wait_for_url("**/sign-in/")
    fill(page, {"Email address or user name": name, "Password": PASSWORD})
    press(page, "Sign in")
    page.get_by_role("link", name="Your account").wait_for()
    return page
