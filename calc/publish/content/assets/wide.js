// Tables and formulas that are wider than the screen or the paper.
(() => {
  const PAPER = 620; // pixels between the margins of A4, less a paragraph's number
  const boxes = [...document.querySelectorAll(".page .scroll")];

  // Results stand in the last column. The row headings stay in view while the rest scrolls under them.
  function showResult(box) {
    if (box.scrollWidth <= box.clientWidth || !box.matches(":has(> table.figures > tbody > tr)")) return;
    box.classList.add("pinned");
    const say = speaking(box.closest("[lang]").lang), textContent = say("more_columns");
    box.after(Object.assign(document.createElement("p"), { className: "scroll-hint", textContent }));
    box.scrollLeft = box.scrollWidth;
    // Half a figure reads as another figure, so the view starts at the edge of a column.
    const row = box.querySelector("tbody tr"), pinned = row.querySelector("th")?.cellIndex ?? 0;
    const [heading, ...cells] = [...row.cells].slice(pinned).map((cell) => cell.getBoundingClientRect());
    const whole = cells.find((cell) => cell.left >= heading.right - 1);
    box.style.paddingRight = `${whole ? Math.max(0, whole.left - heading.right) : 0}px`;
    box.scrollLeft = box.scrollWidth;
  }
  if (matchMedia("(max-width: 45em)").matches) document.fonts.ready.then(() => boxes.forEach(showResult));

  addEventListener("beforeprint", () => {
    for (const box of boxes) {
      box.style.width = "0";
      const needed = box.scrollWidth;
      box.style.width = "";
      box.style.setProperty("--fit", Math.min(1, PAPER / needed));
    }
  });
})();
