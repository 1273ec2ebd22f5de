// What the theme needs to be usable by keyboard, and from disk. The pages read fully without it.
(() => {
  const say = speaking();

  // A box that scrolls sideways must take the focus, or the arrow keys cannot reach its far end.
  const sizes = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      const box = target.closest(".scroll");
      if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
      else box.removeAttribute("tabindex");
    }
  });
  const watch = (root) => root.querySelectorAll(".scroll, .scroll > *").forEach((box) => sizes.observe(box));
  watch(document);
  new MutationObserver((changes) => new Set(changes.map(({ target }) => target)).forEach(watch))
    .observe(document.body, { childList: true, subtree: true });

  // On a narrow screen Material opens the menu and the search with labels, which take no focus.
  for (const [id, name] of [["__drawer", say("menu")], ["__search", say("search")]]) {
    const label = document.querySelector(`.md-header__button[for="${id}"]`);
    const toggle = document.getElementById(id);
    if (!label) continue;
    const button = document.createElement("button");
    button.type = "button";
    button.className = `${label.className} theme-button${id}`;
    button.setAttribute("aria-label", name);
    button.append(...label.childNodes);
    button.addEventListener("click", () => toggle.click());
    const show = () => button.setAttribute("aria-expanded", toggle.checked);
    toggle.addEventListener("change", show);
    show();
    label.replaceWith(button);
  }

  // Opened from disk, Material cannot load its index and hides the search box. A reader should hear why.
  const search = document.querySelector(".md-search");
  if (search && location.protocol === "file:") {
    const toggle = document.getElementById("__search"), input = search.querySelector("input");
    const open = (wanted) => toggle.checked === wanted || toggle.click();
    const explain = () => {
      if (!search.hidden) return;
      search.hidden = false;
      search.querySelector(".md-search-result__meta").textContent = say("no_search");
      search.querySelector("form").onsubmit = (event) => event.preventDefault();
      input.onfocus = () => open(true);
      input.onkeydown = ({ key }) => { if (key === "Escape" || key === "Tab") open(false); };
    };
    new MutationObserver(explain).observe(search, { attributeFilter: ["hidden"] });
    explain();
  }
})();
