// Makes each picker a combobox. A datalist would not do: browsers filter it again in their own
// ways, and would hide what the server matched with its words in another order.

for (const picker of document.querySelectorAll(".picker")) {
  const box = picker.querySelector("input");
  const popup = picker.querySelector(".options");
  const spoken = picker.querySelector("[aria-live]");
  const options = () => [...popup.querySelectorAll("[role=option]")];
  const active = () => popup.querySelector("[aria-selected=true]");
  let isSearching = false;

  function activate(option) {
    active()?.removeAttribute("aria-selected");
    box.removeAttribute("aria-activedescendant");
    if (!option) return;
    option.ariaSelected = "true";
    option.scrollIntoView({ block: "nearest" });
    box.setAttribute("aria-activedescendant", option.id);
  }

  function search() {
    isSearching = true;
    activate(null);
    htmx.trigger(popup, "find");
  }

  function close() {
    isSearching = false;
    activate(null);
    popup.hidden = true;
    box.ariaExpanded = "false";
  }

  function clearMatches() {
    for (const radio of picker.querySelectorAll(":checked")) radio.checked = false;
  }

  function pick(value) {
    box.value = value;
    close();
    // From the picker and not its box, so that a live verdict follows but no search does.
    for (const name of ["input", "picked"]) picker.dispatchEvent(new Event(name, { bubbles: true }));
  }

  function pickOption(option) {
    clearMatches();
    pick(option.dataset.value);
  }

  box.role = "combobox";
  box.ariaAutoComplete = "list";
  close();

  box.addEventListener("blur", close);
  box.addEventListener("click", () => box.value || search());
  box.addEventListener("input", () => {
    clearMatches();
    search();
  });
  box.addEventListener("keydown", (event) => {
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      if (popup.hidden) return search();
      const all = event.key === "ArrowDown" ? options() : options().reverse();
      activate(all[(all.indexOf(active()) + 1) % all.length]);
    } else if (event.key === "Enter" && active()) {
      event.preventDefault();
      pickOption(active());
    } else if (event.key === "Tab" && active()) {
      pickOption(active());
    } else if (event.key === "Escape") {
      close();
    }
  });

  popup.addEventListener("htmx:configRequest", ({ detail }) => {
    detail.parameters.search = box.value;
  });
  popup.addEventListener("htmx:afterSwap", () => {
    const all = options();
    if (!isSearching || (all.length === 1 && all[0].dataset.value === box.value)) return close();
    activate(null);
    all.forEach((option, index) => (option.id = `${box.id}_option_${index}`));
    if (all.length) {
      all[0].parentElement.id = `${box.id}_options`;
      box.setAttribute("aria-controls", `${box.id}_options`);
    }
    popup.hidden = false;
    box.ariaExpanded = String(all.length > 0);
    spoken.textContent = popup.querySelector("p").textContent;
  });
  // Options for earlier text must not stay on show.
  for (const failure of ["htmx:sendError", "htmx:responseError"]) {
    popup.addEventListener(failure, close);
  }
  popup.addEventListener("mousedown", (event) => event.preventDefault()); // the box keeps the focus
  popup.addEventListener("click", ({ target }) => {
    const option = target.closest("[role=option]");
    if (option) pickOption(option);
  });
  picker.querySelector(".matches")?.addEventListener("change", ({ target }) => pick(target.value));
}
