import { test } from "node:test";
import { fn, FOUND, long, verdicts } from "../support.ts";

test("a list that is built in a loop is reported where the loop grows with the data", () => {
  const steps = {
    "push-if-new": "if (!out.includes(x)) out.push(x);",
    "unshift-in-loop": "out.unshift(x);",
    "copy-in-loop": "out = [x, ...out];",
  };
  for (const [id, step] of Object.entries(steps)) {
    const inLoop = (head: string) => fn("a, node", `let out = []; ${head} { ${step} }\nreturn out;`);
    const heads = ["for (const x of a)", "for (let x = 0; x < a; x++)", "for (let x = node; x; x = x.next)"];
    verdicts(id)(FOUND, heads.map(inLoop));
    verdicts(id)("silent", ["for (const x of node.parts)", "for (let x = node; x.parent; x = x.parent)"].map(inLoop));
  }
  const check = verdicts("copy-in-reduce");
  const gather = (list: string, seed: string) => fn("s", `${list}.reduce((all, x) => [...all, x], ${seed})`);
  check("safe", [gather("s.parts", "[]")]);
  check("silent", [gather("s.parts", "first()"), gather("s.options.levels", "[]")]);
});

test("a group that each key of an object adds to once is not copied again and again", () => {
  const check = verdicts("copy-group");
  const group = (head: string, key: string) => fn("o", `const g = {}; ${head} g[${key}] = [...(g[${key}] ?? []), 1];`);
  check("silent", [group("for (const k of Object.keys(o))", "k"), group("for (const [k] of Object.entries(o))", "k")]);
  check("silent", [group("const ks = Object.keys(o); for (let i = 0; i < ks.length; i++)", "ks[i]")]);
  check("advice", [
    group("for (const [, v] of Object.entries(o))", "v"),
    group("for (const p of o) for (const k in p)", "k"),
  ]);
});

test("a queue is reported only in the function that it belongs to, and where no round waits", () => {
  const drain = "while (queue.length) run(queue.shift());";
  verdicts("shift-in-loop")(FOUND, [fn("root", `const queue = [root]; ${drain}`)]);
  verdicts("shift-in-loop")("silent", [
    ...["const { queue } = this;", "const queue = state.queue;"].map((made) => fn("state", made + drain)),
    ...[fn("queue", drain), `const queue = []; ${fn("", drain)}`],
    `async ${fn("a", "const queue = [...a]; while (queue.length) await run(queue.shift());")}`,
  ]);
});

test("a list of settings is too short for a search to stop early", () => {
  verdicts("filter-first")("silent", ["this.options.hosts.filter((host) => host.up)[0];"]);
});

test("a long function may sort a list that shows no sign of data", () => {
  const best = (list: string) => `x = ${list}.filter(fits).sort((a, b) => a.at - b.at)[0];`;
  verdicts("sort-for-one")("silent", [long("n", best("n.edges")), long("a", "const s = [...a].sort(f); return s[0];")]);
  verdicts("sort-for-one")(FOUND, [fn("n", best("n.edges")), long("all", best("all"))]);
});

test("a long function may copy an array of unknown length in a loop, and ask if an object is empty", () => {
  const gather = (list: string) => `x = ${list}.reduce((all, x) => [...all, x], []);`;
  verdicts("copy-in-reduce")("silent", [long("n", gather("n.parts"))]);
  verdicts("copy-in-reduce")(FOUND, [
    ...[long("a", gather("a")), long("n", gather("n.rows"))],
    long("n", "x = n.parts.reduce((all, x) => ({ ...all, [x.id]: x }), {});"),
  ]);
  const each = (test: string) => `for (const x of a) if (Object.keys(o).length ${test}) use(x);`;
  verdicts("keys-in-loop")("silent", [long("a, o", each("> 0"))]);
  verdicts("keys-in-loop")(FOUND, [fn("a, o", each("> 0")), long("a, o", each("> x"))]);
});

test("a queue of retries, and one whose rounds filter a whole list, are left alone", () => {
  const drain = (more: string) =>
    fn("a", `const queue = [...a]; while (queue.length > 0) { const next = queue.shift(); ${more} }`);
  const check = verdicts("shift-in-loop");
  check("silent", [drain("if (!ready(next)) queue.push(next);"), drain("queue.push(...a.filter(follows(next)));")]);
  check(FOUND, [drain("queue.push(...next.children.filter(fits));"), drain("if (next.up) queue.push(next.up);")]);
});

test("a copy is left alone where it holds one batch, or its round does far more", () => {
  const gather = (step: string, start = "[]", list = "a") => `let all = ${start}; for (const x of ${list}) { ${step} }`;
  const [one, many] = ["all = [...all, x];", "all = all.concat(x.items);"];
  verdicts("copy-in-loop")("silent", [
    fn("a", gather(`${one} if (x.last) all = [];`)),
    fn("a", `${gather(`${one} if (x.last) flush();`)} function flush() { all = []; }`),
    ...[fn("a, n", gather(many, "n.items")), long("a", gather(many))],
    ...[fn("a", gather("all = [...all, fs.readFileSync(x)];")), `async ${fn("a", gather(`await go(x); ${one}`))}`],
  ]);
  verdicts("copy-in-loop")(FOUND, [
    ...[fn("a", `${gather(one)} use(all); all = [];`), fn("a, n", gather(one, "n.items"))],
    ...[fn("a", gather(many)), long("a", gather(one)), long("rows", gather(many, "[]", "rows"))],
    gather(one, "[]", "readSync(p).lines"),
  ]);
  const merge = "x = a.reduce((all, part) => ({ ...all, ...part }), {});";
  verdicts("copy-in-reduce")("silent", [long("a", merge)]);
  verdicts("copy-in-reduce")(FOUND, [fn("a", merge)]);
  const prepend = (start: string) => fn("n, a", `const all = ${start}; for (let i = 0; i < n; i++) all.unshift(i);`);
  verdicts("unshift-in-loop")("silent", [prepend("[...a]")]);
  verdicts("unshift-in-loop")(FOUND, [prepend("[]")]);
});

test("work that grows with the square needs a list that may be long", () => {
  const unique = (list: string) => `use(${list}.filter((x, i, all) => all.indexOf(x) === i));`;
  verdicts("filter-duplicates")("silent", [
    ...[long("o", unique("Object.keys(o).map(f)")), long("", unique("this.parts"))],
    fn("a", unique("this.options.names.concat(a)")),
  ]);
  verdicts("filter-duplicates")(FOUND, [fn("a", unique("a")), long("a", unique("a")), long("", unique("this.rows"))]);

  const gather = (list: string, more: string) => `use(${list}.reduce((all, x) => [...all, ${more}], []));`;
  verdicts("copy-in-reduce")("silent", [
    ...[fn("a", gather("a", '"--tag", x')), fn("o", gather("Object.values(o).map(f)", "...x"))],
    fn("n", `a(); b(); ${gather("n.parts", "...x")}`),
    fn("fields", `return () => { ${gather("fields", "x")} };`),
  ]);
  verdicts("copy-in-reduce")(FOUND, [
    ...[fn("a", gather("a", '"-", x')), fn("o", gather("Object.values(o)", "...x"))],
    ...[fn("fields", gather("fields", "x")), fn("n", gather("n.parts", "...x"))],
  ]);

  const drain = (list: string, step = "use") => `const q = ${list}; while (q.length) ${step}(q.shift());`;
  verdicts("shift-in-loop")("silent", [fn("s", drain("s.split(path.sep)")), long("a", drain("[...a]"))]);
  verdicts("shift-in-loop")(FOUND, [
    ...[fn("a", drain("[...a]")), long("rows", drain("[...rows]"))],
    long("a", drain("[a]", "q.push")),
  ]);

  const prepend = (list: string) => `const all = []; for (const x of ${list}) all.unshift(x);`;
  verdicts("unshift-in-loop")("silent", [long("a", prepend("a"))]);
  verdicts("unshift-in-loop")(FOUND, [fn("a", prepend("a")), long("rows", prepend("rows"))]);

  const search = (holder: string) => fn(`a, ${holder}`, `return a.filter((x) => ${holder}.files.includes(x));`);
  verdicts("includes-in-loop")("silent", [search("argv")]);
  verdicts("includes-in-loop")(FOUND, [search("commit")]);
});
