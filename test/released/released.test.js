// What has been released keeps working. After adding to it, `RECORD=1 npx jest test/released` adds it to the record.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ANALYSES } from "../../src/analyses/kinds";
import { seededRandom } from "../../src/core/numeric/random";
import { evaluate } from "../../src/functions/registry";
import { DECLARATIONS } from "../../src/help/declarations";
import * as library from "../../src/index";
import { TYPICAL_CALLS } from "../support/typical-calls";

const FILE = path.join(__dirname, "released.json");
const released = JSON.parse(readFileSync(FILE, "utf8"));

/** Their rows follow the data, so only the header is fixed. */
const ROW_FOR_EACH_DATUM = /POINTS|MODES|FIELD/;

function describeFunction({ name, parameters }) {
  const args = TYPICAL_CALLS[name][1](12, seededRandom(1));
  const output = parameters.findIndex((parameter) => parameter.name === "output");
  const withOutput = (value) => evaluate(name, output < 0 ? args : Object.assign([...args], { [output]: value }));
  const rows = withOutput(null);
  const words = (cells) => cells.map((cell) => (typeof cell === "string" ? cell : "number")).join(" ");
  const described = { arguments: parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(" ") };
  if (output >= 0) described.outputs = /Use (.*)\.$/.exec(withOutput("?")[0][0].message)?.[1].replace(/,| or/g, "");
  if (rows.length > 1 && typeof rows[0][0] === "string") {
    described.firstRow = words(rows[0]);
    if (!ROW_FOR_EACH_DATUM.test(name)) described.firstColumn = words(rows.map(([first]) => first));
  }
  return described;
}

const current = JSON.parse(
  JSON.stringify({
    functions: Object.fromEntries(DECLARATIONS.map((declaration) => [declaration.name, describeFunction(declaration)])),
    exports: Object.keys(library).sort(),
    defaults: Object.fromEntries(Object.entries(ANALYSES).map(([kind, { defaults }]) => [kind, defaults])),
  }),
);

afterAll(() => process.env.RECORD && writeFileSync(FILE, `${JSON.stringify(current, null, 2)}\n`));

test.each(Object.entries(released.functions))("%s keeps its arguments, outputs and table", (name, then) => {
  const now = current.functions[name];
  expect(now.arguments.slice(0, then.arguments.length)).toBe(then.arguments);
  expect(now.arguments.slice(then.arguments.length)).toMatch(/^( \[\w+\])*$/);
  expect(now.outputs?.split(" ") ?? []).toEqual(expect.arrayContaining(then.outputs?.split(" ") ?? []));
  expect([now.firstRow, now.firstColumn]).toEqual([then.firstRow, then.firstColumn]);
});

test("the package keeps its exports", () => {
  expect(current.exports).toEqual(expect.arrayContaining(released.exports));
});

test("each kind of study keeps its defaults, which a workbook does not store", () => {
  expect(current.defaults).toMatchObject(released.defaults);
});
