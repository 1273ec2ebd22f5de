// An address that names something in another chapter of this annex leads there. So a citation outlives the
// moving of a block, and #randnummer-85 works on any page.
(() => {
  const src = document.currentScript.dataset.places;

  function follow() {
    const asked = location.hash;
    let id = asked.slice(1);
    try {
      id = decodeURIComponent(id);
    } catch {
      return; // cut off in the middle of an escape
    }
    if (!id || id.includes("/") || document.getElementById(id)) return;
    const script = Object.assign(document.createElement("script"), { src });
    script.onload = () => {
      const page = Object.keys(script.places).find((address) => script.places[address].includes(id));
      if (page && location.hash === asked) location.replace(new URL(page + asked, script.src));
    };
    document.head.append(script);
  }

  follow();
  addEventListener("hashchange", follow);
})();
