// The build puts CATALOGUES above this line: browser.yml of each language.

// Gives the function that says a phrase in a language, with its {names} filled in.
const speaking = (code = document.documentElement.lang) => (key, values = {}) =>
  CATALOGUES[code][key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
