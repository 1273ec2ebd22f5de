// The what-if page: reads the form, has calculation.js evaluate the annex, and keeps the address in step.
(() => {
  const form = document.querySelector("form.what-if");
  const { cells, folds, quantities, language } = JSON.parse(form.dataset.calculation);
  const say = speaking(language);
  const fields = [...form.querySelectorAll("input[data-cell]")];
  const boxes = [...form.querySelectorAll("input[data-member]")];
  const outputs = [...form.querySelectorAll("[data-result]")];
  const status = form.querySelector(".what-if-status");
  const ignored = form.querySelector(".what-if-ignored");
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
      document.getElementById(`${field.id}-melding`).textContent = fault;
      field.closest(".what-if-field").classList.toggle("changed", isChanged(field));
    }
    if (faults.length) throw new Refused(faults.join(" "));
    return changes;
  }

  const isGone = (cell, absent) => quantityOf(cell).per.some((dimension, n) => absent(dimension, cell.key[n]));

  function compute(changes, absent) {
    const known = new Map();
    const evaluate = Calculation.evaluator(folds, (n) => valueOf(cells[n]), absent);

    function valueOf(cell) {
      if (isGone(cell, absent)) throw new Refused(say("needed", { label: cell.label }));
      if (cell.tree === null) {
        const value = changes.get(cell)?.value ?? cell.value;
        if (value === null) throw new Missing();
        return value;
      }
      if (!known.has(cell)) known.set(cell, checked(cell));
      return known.get(cell);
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

    return outputs.map((output) => {
      const cell = cells[output.dataset.result];
      try {
        return Calculation.text(valueOf(cell), quantityOf(cell).unit, changes.get(cell)?.decimals ?? cell.decimals);
      } catch (error) {
        if (error instanceof Missing) return say("not_recomputable");
        throw error;
      }
    });
  }

  const original = outputs.map((output) => output.textContent);

  function update() {
    const out = boxes.filter((box) => !box.checked);
    const absent = (dimension, member) => out.some((box) => box.name === dimension && box.dataset.member === member);
    let texts = outputs.map(() => "–"), fault = ""; // never an old figure beside a new input
    try {
      texts = compute(read(absent), absent);
    } catch (error) {
      fault = error instanceof Refused ? error.message : say("no_result");
    }
    outputs.forEach((output, n) => {
      output.textContent = texts[n];
      output.classList.toggle("changed", !fault && texts[n] !== original[n]);
    });
    status.querySelector(".what-if-fault").textContent = fault;
    status.classList.toggle("refused", Boolean(fault));
  }

  function writeAddress() {
    const query = new URLSearchParams([
      ...fields.filter(isChanged).map((field) => [field.name, field.value.trim()]),
      ...boxes.filter((box) => !box.checked).map((box) => [LEFT_OUT + box.name, box.dataset.member]),
    ]).toString();
    history.replaceState(null, "", location.pathname + (query && `?${query}`) + location.hash);
    ignored.textContent = "";
  }

  function readAddress() {
    const unknown = [];
    for (const [name, value] of new URLSearchParams(location.search)) {
      const field = fields.find((field) => field.name === name);
      const box = boxes.find((box) => LEFT_OUT + box.name === name && box.dataset.member === value);
      if (field) field.value = value;
      else if (box) box.checked = false;
      else if (name !== "h") unknown.push(`${name}=${value}`); // h is the theme's search highlight
    }
    ignored.textContent = unknown.length ? say("ignored", { parts: unknown.join(", ") }) : "";
  }

  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => { update(); writeAddress(); });
  form.querySelector(".what-if-reset").addEventListener("click", () => { form.reset(); update(); writeAddress(); });
  form.querySelectorAll(":disabled").forEach((control) => { control.disabled = false; });
  form.reset();
  readAddress();
  update();
})();
