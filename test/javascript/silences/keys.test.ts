import { test } from "node:test";
import { fn, FOUND, long, verdicts } from "../support.ts";

test("keys that are gone through anyway are reported only in a loop over data", () => {
  const check = verdicts("keys-in-loop");
  const walk = "for (const k of Object.keys(o)) use(x, k);";
  check(FOUND, [fn("a, o", `for (const x of a) ${walk}`)]);
  check("silent", [
    fn("a, o", `for (const x of a.parts) ${walk}`),
    fn("a, o", `for (const x of a) if (x.rare) ${walk}`),
    `import o from "o"; ${fn("a", `for (const x of a) ${walk}`)}`,
    fn("a, o", `for (const x in a) if ((x === "l" || x === "r") && on) use(Object.keys(o)[0]);`),
  ]);
});

test("keys are not reported as repeated for a mere guard, for a module, or far apart", () => {
  const check = verdicts("repeated-keys");
  const guarded = (o: string) => fn("o", `if (Object.keys(${o}).length > 0) use(Object.keys(${o})[0]);`);
  check(FOUND, [guarded("o")]);
  check("silent", [
    guarded("o.extras"),
    fn("o", "a = Object.keys(o.config.apis)[0]; b = Object.keys(o.config.apis)[1];"),
    fn("o", "if (Object.keys(o).length) a(); if (!Object.keys(o).length) b();"),
    'const o = require("o"); a = Object.keys(o)[0]; b = Object.keys(o)[1];',
    fn("o", `a = Object.keys(o)[0]; ${"unknown(); ".repeat(50)} b = Object.keys(o)[1];`),
  ]);
});

test("a long function is not given a variable for two key arrays of a small object", () => {
  const check = verdicts("repeated-keys");
  const twice = (o: string) => `x = [Object.keys(${o})[0], Object.keys(${o})[1]];`;
  check("silent", [long("attributes", twice("attributes")), long("", `const o = { a: 1 }; ${twice("o")}`)]);
  check(FOUND, [
    ...[fn("attributes", twice("attributes")), long("stock", twice("stock"))],
    long("n", "const all = Object.keys(n.o); x = [all[0], Object.keys(n.o)[1]];"),
  ]);
});

test("keys are left alone where they are few, or are built again far away", () => {
  const ask = "const sides = { top: 1, left: 2 }; use(Object.keys(sides).includes(s));";
  verdicts("keys-includes")("silent", [long("s", ask), fn("s", "use(Object.keys(this.options).includes(s));")]);
  verdicts("keys-includes")(FOUND, [fn("s", ask), long("o, s", "use(Object.keys(o).includes(s));")]);
  const twice = (gap: number) =>
    long("o", `a = Object.keys(o).join(); ${"n += 1; ".repeat(gap)} b = Object.keys(o)[0];`);
  verdicts("repeated-keys")("silent", [twice(40)]);
  verdicts("repeated-keys")(FOUND, [twice(1)]);
});
