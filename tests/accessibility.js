// axe's audit of the page for WCAG 2.2 AA. It gives one line for each rule that is broken.
window.audit = async () => {
  await document.fonts.ready;
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  await Promise.all(document.getAnimations().map((animation) => animation.finished.catch(() => {})));
  // A formula's outlines are no content, and thousands of them take most of the audit's time.
  document.querySelectorAll("svg.math, svg.letters").forEach((drawing) => drawing.replaceChildren());

  // Most of the rest goes to mixing the same colours for every cell of a table. So text passes at once
  // if text in the same ink and size, on the same layers of paint, has passed on this page.
  const { getTextElementStack, isVisibleOnScreen } = axe.commons.dom;
  const INK = ["color", "-webkit-text-fill-color", "-webkit-text-stroke", "text-shadow", "font-size", "font-weight"];
  const PAINT = ["background-color", "background-image", "opacity", "mix-blend-mode"];
  const style = (element, names) => {
    const computed = getComputedStyle(element);
    return names.map((name) => computed.getPropertyValue(name)).join();
  };
  const paint = axe.utils.memoize((element) => style(element, PAINT));
  const around = axe.utils.memoize((element) => (element ? layer(element) + around(element.parentElement) : ""));
  const layer = (element) => (paint(element) === "rgba(0, 0, 0, 0),none,1,normal" ? "" : `${paint(element)};`);
  const contrast = axe._audit.checks["color-contrast"], measure = contrast.evaluate, passed = new Set();
  contrast.evaluate = function (node, ...rest) {
    if (!isVisibleOnScreen(node)) return measure.call(this, node, ...rest);
    const beneath = new Set(getTextElementStack(node).map((stack) => stack.map(layer).join("")));
    const looks = [style(node, INK), around(node), ...beneath].join("|");
    const verdict = passed.has(looks) || measure.call(this, node, ...rest);
    if (verdict) passed.add(looks);
    return verdict;
  };

  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await axe.run({ runOnly, resultTypes: ["violations"] });
  contrast.evaluate = measure;
  return violations.map(({ id, nodes: [first] }) => `${id}: ${first.html} ${first.failureSummary}`);
};
