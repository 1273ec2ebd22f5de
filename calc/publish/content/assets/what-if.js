// The what-if page: reads the form, has calculation.js evaluate the annex, and keeps the address in step.
(() => {
  const form = document.querySelector("form.what-if");
  const { cells, folds, quantities, language, words, decided: places } = JSON.parse(form.dataset.calculation);
  const decided = places.map((n) => cells[n]);
  const say = speaking(language);
  const fields = [...form.querySelectorAll("input[data-cell]")];
  const boxes = [...form.querySelectorAll("input[data-member]")];
  const outputs = [...form.querySelectorAll("[data-result]")];
  const status = form.querySelector(".what-if-status");
  const ignored = form.querySelector(".what-if-ignored");
  const summary = form.querySelector(".what-if-summary");
  const NONE = "–";
  const ROWS_OF_A_PAGE = 34; // a longer summary leaves out the steps between
  const LEFT_OUT = "-"; // in the address: ?-peer=Terna

  class Refused extends Error {}
  class Missing extends Error {}

  function inRange(value, { range, allowed }) {
    const { minimum, maximum, above, below } = range;
    const within = value >= (minimum ?? -Infinity) && value <= (maximum ?? Infinity);
    if (!(within && value > (above ?? -Infinity) && value < (below ?? Infinity))) throw new Refused(allowed);
    return value;
  }

  // A number in the field's own unit, unless it names another. The other mark than the language's decimal
  // one is decimal too, where it cannot be a thousands separator.
  function parse(text, quantity) {
    const { unit } = quantity, rate = unit.power > 0;
    const plain = text.toLowerCase().replace(unit.points, "%").replace(unit.prefix.trim(), "")
      .replace(/[\u2212\u2013]/, "-").trim().replace(/(?<=\D)\s+|\s+(?=\D)/g, "")
      .replace(/[.,]/g, (mark) => (mark === unit.decimal ? "D" : "T"));
    const found = /^([-+]?)(\d*|[1-9]\d{0,2}(?:T\d{3})+)(?:([DT])(\d+))?(%|bp)?$/.exec(plain);
    if (!found || !(found[2] || found[4]) || (found[3] === "T" && found[2].includes("T"))) {
      throw new Refused(say("not_a_number"));
    }
    const [, sign, whole, mark, fraction = "", written] = found;
    if (written && !rate) throw new Refused(say("without_unit", { unit: written }));
    const power = written ? (written === "bp" ? 4 : 2) : unit.power;
    if (power !== 2 && mark === "T" && /^[1-9]\d{0,2}$/.test(whole) && fraction.length === 3) {
      throw new Refused(say("ambiguous", { first: whole + unit.decimal + fraction, second: whole + fraction }));
    }
    const digits = whole.replaceAll("T", "");
    if (digits.length > 15 || fraction.length > 15) throw new Refused(say("too_many_digits"));
    // Scaling in the text makes 2,78% the same float as 0.0278.
    const value = inRange(Number(`${sign}${digits}.${fraction}0e${-power}`), quantity);
    return { value, decimals: Math.max(fraction.length + power - unit.power, quantity.decimals ?? 0) };
  }

  const isChanged = (field) => field.value.trim() !== field.defaultValue;
  const quantityOf = (cell) => quantities[cell.quantity];

  // The values that a reader has filled in, by cell, and a message for each that cannot be used.
  function read(absent) {
    const changes = new Map(), faults = [];
    for (const field of fields) {
      const cell = cells[field.dataset.cell];
      let fault = "";
      field.disabled = isGone(cell, absent);
      try {
        if (isChanged(field) && !field.disabled) changes.set(cell, parse(field.value, quantityOf(cell)));
      } catch (error) {
        if (!(error instanceof Refused)) throw error;
        fault = error.message;
        faults.push(`${cell.label}: ${fault}`);
      }
      field.setAttribute("aria-invalid", Boolean(fault));
      field.parentNode.querySelector(".what-if-message").textContent = fault;
      field.parentNode.classList.toggle("changed", isChanged(field));
    }
    return { changes, faults };
  }

  const isGone = (cell, absent) => quantityOf(cell).per.some((dimension, n) => absent(dimension, cell.key[n]));

  // `figure(cell)` gives its value and decimals, or null for want of an input. `reached` has the cells used so far.
  function scenario(changes, absent) {
    const reached = new Map();
    const evaluate = Calculation.evaluator(folds, (n) => valueOf(cells[n]), absent);

    function valueOf(cell) {
      if (isGone(cell, absent)) throw new Refused(say("needed", { label: cell.label }));
      if (!reached.has(cell)) {
        reached.set(cell, changes.get(cell)?.value ?? (cell.tree === null ? cell.value : checked(cell)));
      }
      if (reached.get(cell) === null) throw new Missing();
      return reached.get(cell);
    }

    function checked(cell) {
      let value;
      try {
        value = evaluate(cell.tree);
      } catch (error) {
        if (!(error instanceof Calculation.Undefined)) throw error;
        throw new Refused(say("undefined", { label: cell.label, cause: say(error.message) }));
      }
      const quantity = quantityOf(cell);
      const shown = Calculation.text(value, quantity.unit, cell.decimals);
      const allowed = say("out_of_range", { label: cell.label, value: shown, allowed: quantity.allowed });
      return inRange(value, { ...quantity, allowed });
    }

    function figure(cell) {
      try {
        const value = valueOf(cell);
        return changes.get(cell) ?? { value: cell.printed ?? value, decimals: cell.decimals };
      } catch (error) {
        if (error instanceof Missing) return null;
        throw error;
      }
    }

    return { figure, reached };
  }

  const textOf = (cell, { value, decimals }, unit = quantityOf(cell).unit) => Calculation.text(value, unit, decimals);
  const original = new Map(outputs.map((output) => [cells[output.dataset.result], output.textContent]));
  const inAnnex = (cell, decimals = cell.decimals) => cell.value === null ? null : { value: cell.printed ?? cell.value, decimals };
  const boxOf = (dimension, member) => boxes.find((box) => box.name === dimension && box.dataset.member === member);

  // Of the figures as they read, so that a reader can check the subtraction.
  function difference(cell, before, after) {
    if (!before || !after) return "";
    const { unit } = quantityOf(cell), decimals = Math.max(before.decimals, after.decimals);
    const [from, to] = [before, after].map((one) => Calculation.round(one.value, one.decimals + unit.power));
    const prefix = to > from ? unit.negative.replace("\u2212", "+") : unit.prefix;
    return textOf(cell, { value: to - from, decimals }, { ...unit, prefix, suffix: unit.gap });
  }

  function row(label, texts, remark) {
    const line = document.createElement("tr"), head = document.createElement("th");
    head.scope = "row";
    head.textContent = remark ? `${label} (${remark})` : label;
    line.append(head);
    for (const text of texts) Object.assign(line.insertCell(), { className: "number", textContent: text });
    return line;
  }

  function compared(cell, before, after, remark) {
    const texts = [before, after].map((one) => (one ? textOf(cell, one) : NONE));
    return row(cell.label, [...texts, difference(cell, before, after)], remark);
  }

  // `counted` has the cells and checkboxes that the decided figures rest on. After a fault there are no `figures`.
  function summarise(changes, figures, counted) {
    const idle = (part) => figures && !counted.has(part) && words.idle;
    const filled = fields.filter((field) => changes.has(cells[field.dataset.cell])).map((field) => {
      const cell = cells[field.dataset.cell];
      const decimals = field.defaultValue.split(quantityOf(cell).unit.decimal)[1]?.length;
      return compared(cell, inAnnex(cell, decimals), changes.get(cell), idle(cell) || (cell.tree !== null && words.set));
    });
    const dropped = boxes.filter((box) => !box.checked)
      .map((box) => row(box.parentNode.textContent.trim(), [words.counts, words.left_out, ""], idle(box)));
    const moved = [...figures?.keys() ?? []].filter((cell) => !decided.includes(cell) && !changes.has(cell)
      && figures.get(cell) && textOf(cell, figures.get(cell)) !== original.get(cell));
    const outcome = (cell) => compared(cell, inAnnex(cell), figures?.get(cell));
    const own = [...filled, ...dropped];
    const room = own.length + moved.length + decided.length <= ROWS_OF_A_PAGE;
    [own, decided.map(outcome), room ? moved.map(outcome) : []].forEach((rows, n) => {
      const body = summary.querySelectorAll("tbody")[n];
      body.replaceChildren(body.rows[0], ...rows);
      body.hidden = !rows.length;
    });
    summary.hidden = !own.length && Boolean(figures);
  }

  // An empty field of a computed figure shows what its formula now gives.
  function hint(field, figure) {
    const cell = cells[field.dataset.cell], bare = { ...quantityOf(cell).unit, prefix: "", suffix: "", negative: "\u2212" };
    try {
      const now = figure?.(cell);
      field.placeholder = now ? textOf(cell, now, bare) : NONE;
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      field.placeholder = NONE;
    }
  }

  function update() {
    const asked = new Set();
    const absent = (dimension, member) => {
      const box = boxOf(dimension, member);
      asked.add(box);
      return box?.checked === false;
    };
    const { changes, faults } = read(absent), { figure, reached } = scenario(changes, absent);
    let figures, counted, fault = faults.join(" ");
    try {
      if (!fault) {
        asked.clear();
        decided.forEach(figure);
        counted = new Set([...reached.keys(), ...asked]);
        figures = new Map([...original.keys()].map((cell) => [cell, figure(cell)]));
      }
    } catch (error) {
      fault = error instanceof Refused ? error.message : say("no_result");
    }
    for (const output of outputs) {
      const cell = cells[output.dataset.result], now = figures?.get(cell);
      // Never an old figure beside a new input.
      output.textContent = now ? textOf(cell, now) : fault ? NONE : original.get(cell);
      output.classList.toggle("changed", !fault && output.textContent !== original.get(cell));
    }
    fields.filter((field) => cells[field.dataset.cell].tree !== null).forEach((field) => hint(field, fault ? null : figure));
    summarise(changes, figures, counted);
    status.querySelector(".what-if-fault").textContent = summary.querySelector(".what-if-why").textContent = fault;
    status.classList.toggle("refused", Boolean(fault));
  }

  // The printed summary sizes its type by its lines: the rows, the notes and the address.
  function showAddress() {
    summary.querySelector(".what-if-address").textContent = location.href;
    summary.style.setProperty("--lines", summary.querySelectorAll("tr").length + 7 + location.href.length / 110);
  }

  function writeAddress() {
    const query = new URLSearchParams([
      ...fields.filter(isChanged).map((field) => [field.name, field.value.trim()]),
      ...boxes.filter((box) => !box.checked).map((box) => [LEFT_OUT + box.name, box.dataset.member]),
    ]).toString();
    history.replaceState(null, "", location.pathname + (query && `?${query}`) + location.hash);
    ignored.textContent = "";
    showAddress();
  }

  function readAddress() {
    const unknown = [];
    for (const [name, value] of new URLSearchParams(location.search)) {
      const field = fields.find((field) => field.name === name);
      const box = boxes.find((box) => LEFT_OUT + box.name === name && box.dataset.member === value);
      field?.closest("details")?.setAttribute("open", "");
      if (field) field.value = value;
      else if (box) box.checked = false;
      else if (name !== "h") unknown.push(`${name}=${value}`); // h is the theme's search highlight
    }
    ignored.textContent = unknown.length ? say("ignored", { parts: unknown.join(", ") }) : "";
  }

  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => {
    const { top } = target.getBoundingClientRect();
    update();
    writeAddress();
    scrollBy({ top: target.getBoundingClientRect().top - top, behavior: "instant" }); // the summary above has grown
  });
  form.querySelector(".what-if-print").addEventListener("click", () => print());
  form.querySelector(".what-if-reset").addEventListener("click", () => { form.reset(); update(); writeAddress(); });
  form.querySelectorAll(":disabled").forEach((control) => { control.disabled = false; });
  form.reset();
  readAddress();
  update();
  showAddress();
})();
