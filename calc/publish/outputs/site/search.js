// Answers Material's search box, in place of its own worker. That one matches the start of a word, which in
// Dutch misses most compounds, and it knows neither accents nor figures. A site is small enough to scan.
const [SETUP, READY, QUERY, RESULT] = [0, 1, 2, 3];
const ENTITIES = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#34;": '"', "&#39;": "'", "&amp;": "&" };
let docs = [];

const plain = (html) => html.replace(/<\/?su[bp]>/g, "").replace(/<[^>]*>/g, " ")
  .replace(/&[#\w]+;/g, (entity) => ENTITIES[entity] ?? entity).replace(/\s+/g, " ").trim();
const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

// Keeps the length, so that a place in the folded text is one in the text too.
const fold = (text) => text.replace(/[^\0-~]/g, (letter) => letter.normalize("NFD")[0]).toLowerCase()
  .replace(/[−–‑]/g, "-").replace(/(?<=\d)\.(?=\d)/g, ",");

function pattern(word) {
  const body = [...word.replace(/(?<=\p{L})-(?=\p{L})/gu, "")]
    .map((sign) => (/\p{L}/u.test(sign) ? `${sign}-?` : sign.replace(/[\\^$.*+?()[\]{}|/]/, "\\$&")))
    .join("").replace(/-\?$/, "");
  // 4,8% is not in 14,8%, nor 85 in 850. A short word would be inside too many others.
  const before = /^\d/.test(word) ? "(?<!\\d,?)" : word.length < 4 ? "(?<!\\p{L})" : "";
  return new RegExp(before + body + (/^\d+$/.test(word) ? "(?!,?\\d)" : ""), "gu");
}

const hits = (field, patterns) => patterns.flatMap((found) => [...field.folded.matchAll(found)])
  .map((hit) => [hit.index, hit.index + hit[0].length]).sort((one, other) => one[0] - other[0]);

function marked(field, patterns, length = Infinity, centre = patterns) {
  const first = (hits(field, centre)[0] ?? hits(field, patterns)[0] ?? [0])[0];
  let at = length < field.text.length && first > 60 ? field.text.lastIndexOf(" ", first - 60) + 1 : 0;
  const space = field.text.indexOf(" ", at + length);
  const end = space < 0 ? field.text.length : space;
  let html = at ? "… " : "";
  for (const [from, to] of hits(field, patterns).filter(([from, to]) => from >= at && to <= end)) {
    if (from < at) continue;
    html += `${escaped(field.text.slice(at, from))}<mark>${escaped(field.text.slice(from, to))}</mark>`;
    at = to;
  }
  return html + escaped(field.text.slice(at, end)) + (end < field.text.length ? " …" : "");
}

// For "randnummer 85 drinkwater" and the paragraph that covers randnummer 85: the other words.
function besidesNumber(doc, words) {
  const at = words.findIndex((word, index) => word.length > 2 && doc.numbers.some(([name, from, to]) =>
    `${name}s`.startsWith(word) && from <= +words[index + 1] && +words[index + 1] <= to));
  return at < 0 ? null : words.filter((_, index) => index !== at && index !== at + 1);
}

function search(query) {
  const words = fold(query).replace(/(?<=\d) %/g, "%").split(/[\s"“”()*;:!?]+|[.,](?!\d)/).filter(Boolean);
  if (!words.length) return [];
  const patterns = new Map(words.map((word) => [word, pattern(word)]));
  const all = [...patterns.values()];
  const phrase = new RegExp(words.map((word) => patterns.get(word).source).join(" "), "gu");
  const found = [];
  for (const doc of docs) {
    const asked = doc.numbers ? besidesNumber(doc, words) : words;
    if (!asked) continue;
    let score = doc.numbers ? 1000 : 0;
    let missing = 0;
    const terms = {};
    for (const word of asked) {
      const [title, text, about] = [doc.title, doc.text, doc.about].map((f) => hits(f, [patterns.get(word)]));
      score += (title.length ? 5 : 0) + Math.log1p(text.length) + (about.length ? 1 : 0);
      // The page lights up the words as it spells them.
      if (text.length) terms[doc.text.text.slice(...text[0])] = true;
      else if (title.length) terms[doc.title.text.slice(...title[0])] = true;
      else if (!about.length) [terms[word], missing] = [false, missing + 1];
    }
    if (words.length > 1 && hits(doc.text, [phrase]).length) score += 10;
    if (score) found.push({ doc, terms, missing, score: score * (doc.boost ?? 1) });
  }
  const fewest = Math.min(...found.map(({ missing }) => missing));
  const best = found.filter(({ missing }) => missing === fewest).sort((one, other) => other.score - one.score);
  const cited = best.filter(({ doc }) => doc.numbers);
  const shown = ({ doc, terms, score }) => ({
    location: doc.location,
    title: marked(doc.title, all),
    text: `<p>${marked(doc.text, all, 240, [phrase])}</p>`,
    score,
    terms,
  });
  const pages = new Map();
  for (const result of cited.length ? cited : best) {
    pages.set(result.doc.page, [...(pages.get(result.doc.page) ?? []), result]);
  }
  // Material heads each group with its page.
  return [...pages].map(([page, results]) =>
    [...results, ...(results.some(({ doc }) => doc === page) ? [] : [{ doc: page, terms: {}, score: 0 }])].map(shown));
}

function setUp(index) {
  const field = (text) => ({ text, folded: fold(text) });
  const pages = new Map();
  docs = index.docs.map((given) => {
    const about = [given.annex ?? "", ...(given.tags ?? [])].join(" ");
    const doc = { ...given, title: field(plain(given.title)), text: field(plain(given.text)), about: field(about) };
    const address = doc.location.split("#")[0];
    if (!pages.has(address)) pages.set(address, doc);
    return Object.assign(doc, { page: pages.get(address) });
  });
}

// MaterialX numbers its messages, and wraps the query.
addEventListener("message", ({ data: { id, type, data } }) => {
  if (type === SETUP) {
    setUp(data);
    postMessage({ id, type: READY });
  } else if (type === QUERY) {
    postMessage({ id, type: RESULT, data: { items: search(data.query ?? data) } });
  }
});
