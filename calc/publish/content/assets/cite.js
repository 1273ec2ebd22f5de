// Buttons that copy a paragraph's citation, a table for a spreadsheet, or a formula for Word.
(() => {
  const page = document.querySelector(".page");
  if (!page) return;
  const say = speaking(page.lang);
  const status = Object.assign(document.createElement("div"), { className: "copied", role: "status" });
  document.body.append(status);

  // Unlike navigator.clipboard, this also works on a site that is served without https.
  function copy(formats) {
    const fill = (event) => {
      event.preventDefault();
      for (const [type, content] of Object.entries(formats)) event.clipboardData.setData(type, content);
    };
    document.addEventListener("copy", fill, { once: true });
    status.textContent = document.execCommand("copy") ? say("copied") : say("not_copied");
    document.removeEventListener("copy", fill);
    clearTimeout(copy.timer);
    copy.timer = setTimeout(() => status.replaceChildren(), 2500);
  }

  // The words are in an attribute, so that they stay out of a selection of the text.
  function button(kind, text, formats, label = text) {
    const node = Object.assign(document.createElement("button"), { type: "button", className: `copy ${kind}`, ariaLabel: label });
    node.dataset.text = text;
    node.onclick = () => copy(formats());
    return node;
  }

  function textOf(node) {
    const bare = node.cloneNode(true);
    bare.querySelectorAll(".note-call, .lines-narrow").forEach((part) => part.remove());
    bare.querySelectorAll("svg[aria-label]").forEach((part) => part.replaceWith(part.ariaLabel));
    return bare.textContent.replace(/\s+/g, " ").trim();
  }

  function citation(place, id) {
    const address = new URL(`#${id}`, location.origin === "null" ? location.href : location.origin + location.pathname);
    return say("citation", { annex: page.dataset.citedAs, place, version: page.dataset.version, address });
  }

  // A figure as it is shown, with the format that shows it so. Whatever else a cell holds is text.
  function numberIn(cell) {
    const [figure, ...more] = cell.querySelectorAll(".figure");
    if (!figure || more.length || textOf(cell).indexOf(textOf(figure)) !== 0) return null;
    const [decimal, thousands] = page.dataset.marks;
    const text = textOf(figure).replaceAll("−", "-").replaceAll(thousands, "").replace(decimal, ".");
    const found = text.match(/^([-+]?)([€£$]?) ?([-+]?)(\d+(?:\.(\d+))?) ?(%|bp|pp)?(-punt)?$/);
    if (!found) return null;
    const [, before, currency, after, digits, decimals = "", unit] = found;
    const signed = `${before}${after}${digits}`, percent = unit && unit !== "bp" ? "%" : "";
    const pattern = `${percent ? "" : "#,##"}0${decimals && "."}${"0".repeat(decimals.length)}`;
    return {
      value: Number(`${signed}e${percent ? -2 : 0}`),
      text: signed.replace(".", decimal) + percent,
      format: `${currency && `"${currency}" `}${pattern}${percent}${unit === "bp" ? ' "bp"' : ""}`,
      marks: textOf(cell).slice(textOf(figure).length).trim(),
    };
  }

  function spreadsheet(table) {
    const grid = [...table.rows].map(() => []), sheet = document.createElement("table");
    [...table.rows].forEach((row, top) => {
      const line = sheet.insertRow(), marks = [];
      const put = (left, text, number) => {
        const cell = line.insertCell();
        grid[top][left] = cell.textContent = number?.text ?? text.replace(/^(?=[-=+@"])/, "'");
        cell.setAttribute("style", `mso-number-format:'${number?.format ?? "\\@"}'`);
        // Excel, LibreOffice and Google Sheets each read the value from an attribute of their own.
        if (number) {
          cell.setAttribute("x:num", number.value);
          cell.setAttribute("sdval", number.value);
          cell.setAttribute("sdnum", `1033;1033;${number.format}`);
          cell.dataset.sheetsValue = JSON.stringify({ 1: 3, 3: number.value });
        }
        return cell;
      };
      let left = 0;
      for (const cell of row.cells) {
        while (grid[top][left] !== undefined) left++;
        for (let down = top; down < Math.min(top + cell.rowSpan, grid.length); down++) {
          for (let across = 0; across < cell.colSpan; across++) grid[down][left + across] = "";
        }
        const number = numberIn(cell);
        Object.assign(put(left, textOf(cell), number), { rowSpan: cell.rowSpan, colSpan: cell.colSpan });
        if (number?.marks) marks.push(`${textOf(cell.querySelector(".figure"))} ${number.marks}`);
      }
      if (marks.length) put(grid[top].length, marks.join("; "));
    });
    // What a page says of its figures, as that they are fictional, goes with them.
    const warnings = [...document.querySelectorAll(".notice-draft, .notice-fictional, .notice-departs, .notice-confidential")];
    for (const warning of warnings.map(textOf)) grid.push([sheet.insertRow().insertCell().textContent = warning]);
    return {
      "text/plain": grid.map((row) => row.join("\t")).join("\n"),
      "text/html": `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><meta charset="utf-8"><body>${sheet.outerHTML}</body></html>`,
    };
  }

  if (page.dataset.citedAs) {
    for (const link of page.querySelectorAll(".par-number a")) {
      const place = link.ariaLabel.replace(/^./, (first) => first.toLowerCase());
      const formats = () => ({ "text/plain": citation(place, link.hash.slice(1)) });
      link.closest(".par").append(button("cite", say("cite"), formats, say("cite_place", { place })));
    }
  }
  for (const table of page.querySelectorAll(".scroll > table:has(.figure)")) {
    table.parentNode.after(button("copy_table", say("copy_table"), () => spreadsheet(table)));
  }
  for (const lines of page.querySelectorAll("[data-mathml]")) {
    const mathml = lines.dataset.mathml.replace("<math", '<math xmlns="http://www.w3.org/1998/Math/MathML"');
    const node = button("copy_formula", say("copy_formula"), () => ({ "text/plain": mathml }));
    const caption = lines.closest("figure.formula")?.querySelector("figcaption");
    if (caption) caption.append(node);
    else lines.append(node);
  }
})();
