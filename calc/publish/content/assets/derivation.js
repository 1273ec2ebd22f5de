// Opens a figure's derivation. Its address is #afleiding/ANNEX/NAME, on any page of the site.
(() => {
  const root = new URL("..", document.currentScript.src);
  const published = Date.parse(document.lastModified);
  const PREFIX = "#afleiding/";
  const ROWS = 100; // enough for the whole tree of a WACC
  const SELECTOR = "a.figure[data-figure][data-case]";

  const hashOf = ({ folder, name }) => `${PREFIX}${encodeURI(folder)}/${encodeURIComponent(name)}`;

  function inAddress() {
    if (!location.hash.startsWith(PREFIX)) return null;
    try {
      const parts = location.hash.slice(PREFIX.length).split("/").map(decodeURIComponent);
      const name = parts.pop();
      return parts.length && parts.every((part) => /^[^./\\][^/\\]*$/.test(part)) ? { folder: parts.join("/"), name } : null;
    } catch {
      return null; // cut off in the middle of an escape
    }
  }

  const files = new Map();

  function load({ folder, name }) {
    const parts = [...folder.split("/"), "afleiding", `${name.split("[")[0]}.js`];
    // The date keeps a browser from pairing a new page with a derivation that it cached earlier.
    const src = new URL(`${parts.map(encodeURIComponent).join("/")}?${published}`, root).href;
    if (!files.has(src)) {
      files.set(src, new Promise((resolve) => {
        const script = Object.assign(document.createElement("script"), { src });
        script.onload = script.onerror = () => {
          if (!script.derivations) files.delete(src);
          script.remove();
          resolve(script.derivations);
        };
        document.head.append(script);
      }));
    }
    return files.get(src);
  }

  // Text goes in as text. Only `innerHTML` takes markup: the formulas, which the build has escaped.
  function element(tag, properties, ...children) {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children.flat().filter((child) => child instanceof Node || (child && typeof child === "string")));
    return node;
  }

  const step = (to, ...children) =>
    element("a", { href: hashOf(to), onclick: (event) => follow(event, to) }, ...children);
  const fact = (term, ...content) =>
    content.some(Boolean) && element("div", {}, element("dt", {}, term), element("dd", {}, ...content));
  const scrolling = (properties) => element("div", { className: "scroll" }, element("div", properties));

  function formula(part) {
    if (!part.lines) return null;
    const box = scrolling({ className: "derivation-lines", innerHTML: part.lines.join(" ") });
    box.firstChild.setAttribute("role", "img");
    box.firstChild.setAttribute("aria-label", part.words);
    return box;
  }

  const figureIn = (file, name) => file && Object.hasOwn(file.figures, name) && file.figures[name];
  const filled = (figure) => figure.filled && scrolling({ className: "derivation-filled", innerHTML: figure.filled });

  // What a figure rests on: its operands, or the figure of another annex that it takes over.
  function below(at, file, figure) {
    if (figure.from) return [{ folder: figure.from[0], name: figure.from[1], label: figure.origin, text: figure.text }];
    return figure.operands.map((index) => {
      const [name, label, text] = file.operands[index];
      return { folder: at.folder, name, label, text, symbol: file.symbols[name.split("[")[0]] };
    });
  }

  // One level of the tree. A branch loads its own level when it is first unfolded.
  async function level(list, parts, say) {
    const loaded = await Promise.all(parts.map(load));
    const branches = [];
    list.append(...parts.map((part, n) => {
      const figure = figureIn(loaded[n], part.name), further = figure ? below(part, loaded[n], figure) : [];
      const row = element("div", { className: "derivation-row" },
        element("span", { className: "derivation-symbol", innerHTML: part.symbol ?? "" }),
        step({ folder: part.folder, name: part.name },
          element("span", {}, part.label, figure?.kind && element("small", {}, figure.assumed ? figure.kind : [figure.source, figure.assumption].filter(Boolean).join(". "))),
          " ", element("b", {}, part.text)));
      if (!further.length) return element("li", {}, row);
      const inner = element("ul"), body = element("div", { hidden: true }, !figure.repeats && filled(figure), inner);
      const toggle = element("button", { type: "button", ariaExpanded: false, ariaLabel: say("unfold", { label: part.label }) });
      let children;
      const set = (open) => {
        toggle.ariaExpanded = open;
        body.hidden = !open;
        return children ??= level(inner, further, say);
      };
      toggle.onclick = () => set(body.hidden);
      row.prepend(toggle);
      branches.push({ key: hashOf(part), size: further.length, open: () => set(true), isOpen: () => !body.hidden });
      return element("li", {}, row, body);
    }));
    return branches;
  }

  // Level by level, as far as `room` more rows go. A figure that occurs twice unfolds once.
  async function unfold(branches, room) {
    const seen = new Set();
    let rest = false;
    while (branches.length) {
      const opened = branches.filter((branch) => {
        if (seen.has(branch.key)) return false;
        seen.add(branch.key);
        if (branch.isOpen()) return true;
        rest ||= branch.size > room;
        return branch.size <= room && (room -= branch.size) >= 0;
      });
      branches = (await Promise.all(opened.map((branch) => branch.open()))).flat();
    }
    return rest;
  }

  function tree(at, file, figure, say) {
    if (!figure.operands.length) return null;
    const list = element("ul"), top = level(list, below(at, file, figure), say);
    const more = element("button", { type: "button", className: "button", hidden: true }, say("unfold_more"));
    const box = element("div", { className: "derivation-tree", ariaBusy: true }, list, more);
    const grow = async (room) => {
      more.hidden = !(await unfold(await top, room));
      box.ariaBusy = false;
    };
    more.onclick = () => grow(10 * ROWS);
    grow(ROWS);
    return box;
  }

  function content(at, file, figure, say) {
    const part = file.parts[figure.part];
    const verdicts = figure.verdicts.map(([printed, verdict, reason, sources]) =>
      element("p", {}, `${printed} (${sources}): `, element("b", {}, verdict), ". ", reason));
    const member = figure.kind && at.name.includes("[") ? `/${encodeURIComponent(at.name)}` : "";
    const cite = new URL(file.start + hashOf(at), root).href;
    return [
      ...file.notices.map((notice) => element("p", { className: "derivation-notice" }, notice)),
      element("dl", {},
        fact(say("meaning"), file.definition),
        fact(say("formula"), formula(part)),
        fact(say("filled"), filled(figure)),
        fact(say("unrounded"), figure.unrounded),
        fact(say("assumption"), figure.assumption),
        fact(say("rounding"), figure.rounding),
        fact(say("input"), figure.kind),
        fact(figure.assumed ? say("reason") : say("source"), figure.source),
        fact(say("origin"), figure.from ? step({ folder: figure.from[0], name: figure.from[1] }, figure.origin) : figure.origin),
        fact(say("publication"), figure.source && !figure.assumed && file.publication),
        fact(say("missing"), figure.missing),
        fact(say("published"), ...verdicts),
        fact(say("operands"), tree(at, file, figure, say))),
      element("p", { className: "derivation-links" },
        part.href && element("a", { href: new URL(part.href + member, root).href, onclick: leave },
          figure.kind ? say("to_inputs") : say("to_formula")),
        element("a", { href: cite, className: "derivation-cite" }, say("permalink"))),
    ];
  }

  let dialog, opener, trail = [], pushed = false, position = null;

  function createDialog() {
    dialog = element("dialog", { className: "derivation md-typeset" });
    dialog.setAttribute("aria-labelledby", "derivation-title");
    dialog.addEventListener("keydown", (event) => event.stopPropagation()); // the theme's shortcuts
    dialog.addEventListener("click", (event) => event.target === dialog && close());
    dialog.addEventListener("cancel", (event) => { event.preventDefault(); close(); });
    document.body.append(dialog);
  }

  async function show(at) {
    const file = await load(at);
    if (trail.at(-1) !== at) return; // the reader has moved on
    const language = file?.language ?? document.documentElement.lang, say = speaking(language);
    const figure = figureIn(file, at.name);
    const title = element("h2", { id: "derivation-title", tabIndex: -1 },
      figure ? [figure.label, ": ", element("span", { className: "derivation-value" }, figure.text)] : say("not_found"));
    const button = (text, onclick) => element("button", { type: "button", className: "button", onclick }, text);
    if (!dialog) createDialog();
    dialog.lang = language;
    dialog.replaceChildren(element("div", {},
      element("div", { className: "derivation-bar" },
        element("span", {}, figure ? say("derivation_in", { annex: file.annex }) : say("derivation")),
        trail.length > 1 && button(say("back"), () => { trail.pop(); go(trail.pop()); }),
        button(say("close"), close)),
      title,
      figure ? content(at, file, figure, say) : element("p", {}, say("not_loaded", { name: at.name }))));
    if (!dialog.open) dialog.showModal();
    dialog.scrollTop = 0;
    title.focus();
  }

  // However far the reader follows a figure, it is one step in the history: the back button closes it.
  function go(at) {
    if (trail.length || dialog?.open) history.replaceState(null, "", hashOf(at));
    else {
      position = [scrollX, scrollY];
      history.pushState(null, "", hashOf(at));
      pushed = true;
    }
    trail.push(at);
    show(at);
  }

  function follow(event, at) {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    go(at);
  }

  function hide() {
    trail = [];
    pushed = false;
    if (!dialog?.open) return;
    dialog.close();
    opener?.focus({ preventScroll: true });
  }

  function close() {
    if (pushed) history.back();
    else history.replaceState(null, "", location.pathname + location.search);
    hide();
  }

  function leave() {
    opener = position = null;
    hide();
  }

  // #invoer-QUANTITY/NAME is one value in the list of inputs, also if it stands in a table that is folded.
  function showInput() {
    const [, id, name] = /^#(invoer-\w+)\/(.+)$/.exec(location.hash) ?? [];
    if (!id) return;
    const listed = [...document.querySelectorAll(`.inputs ${SELECTOR}`)];
    const value = listed.findLast((link) => encodeURIComponent(link.dataset.figure) === name);
    listed.forEach((link) => link.classList.toggle("sought", link === value));
    value?.closest("details")?.setAttribute("open", "");
    // A frame after the fonts, since on a phone a wide table first moves to its last columns.
    document.fonts.ready.then(() => requestAnimationFrame(() => {
      (value ?? document.getElementById(id))?.scrollIntoView({ block: "center", inline: "center" });
      value?.focus({ preventScroll: true });
    }));
  }

  function obeyAddress(event) {
    const at = inAddress();
    if (at) {
      trail = [at];
      return show(at);
    }
    hide();
    if (!position) return showInput();
    // The address is that of a paragraph again, to which the browser and the theme would both go.
    event.stopImmediatePropagation();
    scrollTo(...position);
    opener?.focus({ preventScroll: true });
    position = null;
  }

  for (const link of document.querySelectorAll(SELECTOR)) {
    const at = { folder: link.dataset.case, name: link.dataset.figure };
    link.href = hashOf(at);
    link.setAttribute("aria-haspopup", "dialog");
    link.addEventListener("click", (event) => {
      opener = link;
      follow(event, { ...at });
    });
  }
  addEventListener("hashchange", obeyAddress, { capture: true });
  obeyAddress();
})();
