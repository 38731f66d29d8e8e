// Every page works without this file.

// A verdict for earlier input must not stay on show when its update fails.
for (const failure of ["htmx:sendError", "htmx:responseError"]) {
  document.addEventListener(failure, (event) => {
    const target = event.detail.target;
    if (target && target.id === "result") {
      target.replaceChildren(document.getElementById("update-failed").content.cloneNode(true));
      document.getElementById("jump").replaceChildren();
    }
  });
}

// Signing in from another tab changes the token. Live updates save nothing, so they use the new one.
document.addEventListener("htmx:configRequest", ({ detail }) => {
  const token = document.cookie.match(/(?:^|; )csrftoken=(\w+)/)?.[1];
  if (token && detail.verb === "post") detail.parameters.csrfmiddlewaretoken = token;
});

// The notice of an expired sign-in stays until an update gets through again.
const expiryNotice = document.getElementById("sign-in-expired");
if (expiryNotice) {
  document.addEventListener("sign-in-expired", () => (expiryNotice.hidden = false));
  document.addEventListener("htmx:afterSwap", () => (expiryNotice.hidden = true));
}

// A link to a field opens the sections around it and puts the cursor there.
document.addEventListener("click", (event) => {
  const link = event.target.closest('a[href^="#id_"]');
  const field = link && document.getElementById(link.hash.slice(1));
  if (!field) return;
  event.preventDefault();
  for (let part = field.closest("details"); part; part = part.parentElement.closest("details")) {
    part.open = true;
  }
  field.focus();
});

// A press on one of the systems that matched a name puts its number in the field.
document.addEventListener("click", (event) => {
  const choice = event.target.closest("button[name=chosen_system]");
  if (!choice) return;
  event.preventDefault();
  const field = document.getElementById("id_system");
  field.value = choice.value;
  field.focus();
  field.dispatchEvent(new Event("input", { bubbles: true }));
});

// The example's rating must not be taken for that of a picked collector.
document.querySelector(".picker[data-kind=collector]")?.addEventListener("picked", ({ target }) => {
  const rating = target.closest("form").elements.collector_rating_btu_day;
  if (rating) rating.value = "";
});

// A tank ratio under 1 calls for the home's other water heater.
document.querySelector("input[name=tank_ratio]")?.addEventListener("input", ({ target }) => {
  const ratio = Number.parseFloat(target.value);
  if (ratio > 0 && ratio < 1) document.getElementById("other-heater").open = true;
});

// The server also reads ratios such as 1/2, and asks for the heater in its live update.
document.addEventListener("htmx:afterSwap", ({ target }) => {
  if (target.querySelector('a[href="#id_other_hot_water_multiplier"]')) {
    document.getElementById("other-heater").open = true;
  }
});

document.querySelector("[data-focus]")?.focus();
