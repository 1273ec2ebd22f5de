// The what-if page: reads the form, has calculation.js evaluate the annex, and keeps the address in step.
(() => {
  const form = document.querySelector("form.what-if");
  const { cells, folds, quantities } = JSON.parse(form.dataset.calculation);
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

  // A number in the field's own unit, unless it names another. The comma is the decimal mark; so is a
  // point, where it cannot be a thousands separator.
  function parse(text, quantity) {
    const { unit } = quantity, rate = unit.power > 0;
    const found = /^([-+]?)(\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:([.,])(\d+))?(%-punt|%|bp)?$/.exec(
      text.trim().toLowerCase().replace(/[\u2212\u2013]/, "-").replace(/^€|(?<=\D)\s+|\s+(?=\D)/g, ""));
    if (!found || !(found[2] || found[4]) || (found[3] === "." && found[2].includes("."))) {
      throw new Refused("Vul een getal in, zoals 2,5.");
    }
    const [, sign, whole, mark, fraction = "", written] = found;
    if (written && !rate) throw new Refused(`Vul een getal in zonder ${written}.`);
    const power = written ? (written === "bp" ? 4 : 2) : unit.power;
    if (power !== 2 && mark === "." && /^[1-9]\d{0,2}$/.test(whole) && fraction.length === 3) {
      throw new Refused(`Bedoelt u ${whole},${fraction} of ${whole}${fraction}?`);
    }
    const digits = whole.replaceAll(".", "");
    if (digits.length > 15 || fraction.length > 15) throw new Refused("Dit getal heeft te veel cijfers.");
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
      if (isGone(cell, absent)) throw new Refused(`De berekening kan niet zonder ${cell.label}.`);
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
        throw new Refused(`${cell.label} is niet te berekenen: ${error.message}.`);
      }
      const quantity = quantityOf(cell);
      const shown = Calculation.text(value, quantity.unit, cell.decimals);
      return inRange(value, { ...quantity, allowed: `${cell.label} komt uit op ${shown}. ${quantity.allowed}` });
    }

    return outputs.map((output) => {
      const cell = cells[output.dataset.result];
      try {
        return Calculation.text(valueOf(cell), quantityOf(cell).unit, changes.get(cell)?.decimals ?? cell.decimals);
      } catch (error) {
        if (error instanceof Missing) return "niet herberekenbaar";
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
      fault = error instanceof Refused ? error.message : "Met deze invoer is geen uitkomst te berekenen.";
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
    ignored.textContent = unknown.length ? `Uit het adres is niet herkend en niet gebruikt: ${unknown.join(", ")}.` : "";
  }

  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => { update(); writeAddress(); });
  form.querySelector(".what-if-reset").addEventListener("click", () => { form.reset(); update(); writeAddress(); });
  form.querySelectorAll(":disabled").forEach((control) => { control.disabled = false; });
  form.reset();
  readAddress();
  update();
})();
