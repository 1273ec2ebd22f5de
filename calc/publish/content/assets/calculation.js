// Evaluates a calculation as calc/formula/program.py exports it. It knows operators, and no formula.
// Rounding and number text take the same float steps as calc/units.py and calc/language.
const Calculation = (() => {
  class Undefined extends Error {} // its message is a key of browser.yml

  const power = (places) => Number(`1e${places}`);

  function steps(value, places) {
    const scaled = places >= 0 ? Math.abs(value) * power(places) : Math.abs(value) / power(-places);
    return Math.floor(scaled + 0.5 + Math.min(Math.max(1e-9, scaled * 4e-15), 1e-3));
  }

  function round(value, places) {
    const count = steps(value, places);
    const size = places >= 0 ? count / power(places) : count * power(-places);
    return value < 0 && count ? -size : size;
  }

  function text(value, unit, decimals) {
    const count = steps(value, decimals + unit.power);
    if (!Number.isFinite(count)) throw new Undefined("too_large");
    const all = (BigInt(count) * 10n ** BigInt(Math.max(0, -decimals))).toString().padStart(decimals + 1, "0");
    const split = all.length - Math.max(0, decimals);
    const whole = all.slice(0, split).replace(/\B(?=(\d{3})+$)/g, unit.thousands);
    const start = value < 0 && count ? unit.negative : unit.prefix;
    return `${start}${whole}${decimals > 0 ? unit.decimal : ""}${all.slice(split)}${unit.suffix}`;
  }

  // A total that is a short decimal but for the float noise of its terms becomes it, as in operators.py.
  function cleaned(total, largest) {
    if (!(total && Math.abs(total) < largest / 8 && largest > 1e-100 && largest < 1e100)) return total;
    const short = round(total, 12 - Math.floor(Math.log10(largest)));
    return Math.abs(short - total) <= largest * 2e-15 ? short : total;
  }
  const add = (a, b) => cleaned(a + b, Math.max(Math.abs(a), Math.abs(b)));

  // Carries along what each addition loses, as Python's fsum does.
  function sum(values) {
    let total = 0, lost = 0;
    for (const value of values) {
      const next = total + value;
      lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
      total = next;
    }
    return cleaned(total + lost, values.reduce((most, value) => Math.max(most, Math.abs(value)), 0));
  }

  function median(values) {
    const ordered = [...values].sort((a, b) => a - b), half = ordered.length >> 1;
    return ordered.length % 2 ? ordered[half] : (ordered[half - 1] + ordered[half]) / 2;
  }

  // The tail of the F distribution: the hypergeometric series of the incomplete beta function,
  // summed from both ends so that the gamma functions cancel.
  function fTail(f, between, within) {
    if (!(f >= 0 && between > 0 && within > 0)) return NaN;
    const x = within / (within + between * f);
    if (x > 1 - 1e-12 || x < 1e-12) return Math.round(x);
    const series = (z, a, b) => {
      let total = 0;
      for (let n = 0, term = 1 / a; term > total * 1e-17 && n < 1e7; n++) {
        total += term;
        term *= (z * (a + b + n)) / (a + 1 + n);
      }
      return total;
    };
    return 1 / (1 + series(1 - x, between / 2, within / 2) / series(x, within / 2, between / 2));
  }

  const FOLDS = {
    sum,
    median,
    product: (values) => values.reduce((a, b) => a * b, 1),
    mean: (values) => sum(values) / values.length,
    min: (values) => Math.min(...values),
    max: (values) => Math.max(...values),
    count: (values) => values.length,
  };
  const comparing = (holds) => (a, b) => Number(holds(add(a, -b)));
  const FUNCTIONS = {
    sqrt: Math.sqrt, min: Math.min, max: Math.max, abs: Math.abs, ln: Math.log, exp: Math.exp, f_tail: fTail,
    "<": comparing((gap) => gap < 0), "<=": comparing((gap) => gap <= 0), "==": comparing((gap) => gap === 0),
    ">": comparing((gap) => gap > 0), ">=": comparing((gap) => gap >= 0), "!=": comparing((gap) => gap !== 0),
  };

  function solve(left, right) {
    const gap = (x) => left(x) - right(x), width = 1e-6;
    let x = 0;
    for (let n = 0; n < 60; n++) {
      const slope = (gap(x + width) - gap(x - width)) / (2 * width), step = slope ? gap(x) / slope : 0;
      x -= step;
      if (Math.abs(step) <= 1e-16 * Math.max(1, Math.abs(x))) break;
    }
    const room = Math.max(1e-12 * Math.max(Math.abs(left(x)), Math.abs(right(x))), 1e-14);
    if (Math.abs(gap(x)) > room) throw new Undefined("no_solution");
    return x;
  }

  function finite(value) {
    if (!Number.isFinite(value)) throw new Undefined("no_value");
    return value;
  }

  // `cell(n)` gives a cell's value, and `absent(dimension, member)` whether that member is left out.
  function evaluator(folds, cell, absent) {
    function fold({ kind, over, members, terms }, x) {
      const values = terms.filter((_, n) => !absent(over, members[n])).map((term) => value(term, x));
      if (!values.length && terms.length) throw new Undefined("nothing_left");
      return FOLDS[kind](values);
    }

    function apply([kind, a, b, ...more], x) {
      switch (kind) {
        case "cell": return cell(a);
        case "fold": return fold(folds[a], x);
        case "+": return add(value(a, x), value(b, x));
        case "-": return add(value(a, x), -value(b, x));
        case "*": return value(a, x) * value(b, x);
        case "/": {
          const below = value(b, x);
          if (below === 0) throw new Undefined("zero_denominator");
          return value(a, x) / below;
        }
        case "^": return value(a, x) ** value(b, x);
        case "negative": return -value(a, x);
        case "round": return round(value(a, x), b);
        case "call":
          if (a === "if") return value(more[value(b, x) ? 0 : 1], x); // the other branch may have no value
          return FUNCTIONS[a](...[b, ...more].map((argument) => value(argument, x)));
        case "solve": return solve((guess) => value(a, guess), (guess) => value(b, guess));
        case "unknown": return x;
        default: throw new Error(`unknown node ${kind}`);
      }
    }

    const value = (node, x) => (typeof node === "number" ? node : finite(apply(node, x)));
    return value;
  }

  return { Undefined, evaluator, round, text };
})();
