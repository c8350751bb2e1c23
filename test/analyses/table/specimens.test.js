import { Question } from "../../../src/analyses/needs";
import { looksLikeData } from "../../../src/analyses/table/selection";
import { readGroups, readSpecimens } from "../../../src/analyses/table/specimens";
import { tableOf, togglePoint } from "../../../src/analyses/table/table";
import { seededRandom } from "../../../src/core/numeric/random";
import { readData } from "../../../src/input/specimens/data";
import { spilled } from "../../support/array-sheet";
import { held } from "../../support/studies";

// Expected values are the rules in docs/tables.md, applied by eye, and beam theory for the forces.
const S = [433.4, 411, 373.7, 390.6, 441.5, 447.1, 289.5, 258.8, 449.3, 385.7, 264.5, 395.9];
const without = (...gone) => S.filter((_, i) => !gone.includes(i));
const LAB = [["Specimen", "Strength (MPa)"], ...S.map((x, i) => [`T-${i + 1}`, x]), ["Mean", 378.4]];
const LENGTH = {
  factors: [{ key: "length", label: "Gauge length", kind: "number", meanings: ["length"], across: true }],
};

function questionOf(...args) {
  try {
    readGroups(...args);
  } catch (error) {
    if (error instanceof Question) return error;
    throw error;
  }
  throw new Error("Nothing was asked.");
}

/** The choices after a click on each of these answers in turn. */
const answering = (ranges, labels, needs, start = {}) =>
  labels.reduce(
    (table, label) => questionOf(ranges, table, needs).answers.find((one) => one.label === label).choices.table,
    start,
  );

const lists = ({ values, censored, counts, upper }) =>
  Array.from(values, (value, i) => [
    Number(value.toPrecision(13)),
    censored?.[i] ?? 0,
    counts?.[i] ?? 1,
    upper?.[i] ?? 0,
  ]);

/** The formula text, evaluated against the sheet, gives the same specimens and factors. */
function expectFormulasAgree(specimens, sheet) {
  const { data, censored, factors, lines } = specimens.references();
  const cells = (text) => text && spilled(`=${text}`, lines, sheet);
  const read = readData(cells(data), cells(censored));
  expect(lists(read.sample)).toEqual(lists(specimens.sample));
  for (const [key, text] of Object.entries(factors)) {
    expect(read.pairedCells(key, cells(text)).map(String)).toEqual(specimens.factors[key].cells.map(String));
  }
}

test("a table that a formula reads alike is referred to whole", () => {
  const read = readSpecimens(held(LAB));
  expect(read).toMatchObject({ name: "Strength", unit: "MPa", sample: { values: S }, cautions: [] });
  expect(read.leftOut).toEqual([{ what: "Row 14", why: 'a summary, "Mean"' }]);
  expect(read.references()).toEqual({ data: "Data!$A$1:$B$14", factors: {}, lines: [] });
});

describe("a specimen left out by hand", () => {
  const choices = togglePoint(tableOf(held(LAB)), readSpecimens(held(LAB)).id(6));

  test("is on the record, and a second click restores it", () => {
    const read = readSpecimens(held(LAB), choices);
    expect(read.sample.values).toEqual(without(6));
    expect(read.leftOut[0]).toEqual({ what: "B8 (289.5)", why: "left out by hand" });
    expect(read.references().data).toBe('IF((Data!$A$2:$A$13<>"T-7"),Data!$B$2:$B$13,"-")');
    expect(togglePoint(tableOf(held(LAB), choices), read.omitted[0].id).rows).toEqual([]);
  });

  test("is found again after rows and columns are inserted and the table is sorted", () => {
    const body = LAB.slice(1, -1).sort((a, b) => a[1] - b[1]);
    const changed = [LAB[0], ["T-0", 289.5], ...body].map(([id, x], i) => [id, i ? "" : "Notes", x]);
    const read = readSpecimens(held(changed), choices);
    expect(read.omitted.map(({ row }) => row[0])).toEqual(["T-7"]);
  });

  test("is asked about once its value has changed", () => {
    const changed = LAB.map((row) => (row[0] === "T-7" ? ["T-7", 389.5] : row));
    expect(questionOf(held(changed), choices).message).toMatch(/Specimen T-7, with the value 289.5, was left out/);
  });
});

test("hidden rows are left out until they are included", () => {
  const ranges = held(LAB, { hidden: [2, 3] });
  const read = readSpecimens(ranges);
  expect(read.sample.values).toEqual(without(1, 2));
  expectFormulasAgree(read, LAB);
  const [{ text, remedies }] = read.cautions;
  expect(text).toMatch(/^2 rows are hidden/);
  expect(readSpecimens(ranges, remedies[0].choices.table).sample.values).toEqual(S);
});

test("several areas are read together, and a row as a column", () => {
  const sheet = S.map((x) => [x]);
  const read = readSpecimens([...held(S.slice(0, 4)), ...held(S.slice(7), { row: 7 })]);
  expect(read.sample.values).toEqual(without(4, 5, 6));
  expectFormulasAgree(read, sheet);
  const row = readSpecimens(held([S]), togglePoint(tableOf(held([S])), "3:0"));
  expect([row.sample.values, row.cell(3)]).toEqual([without(3), "E1"]);
  expectFormulasAgree(row, [S]);
});

describe("a column that may split the sample", () => {
  const rows = [["Temperature (°C)", "Strength"], ...S.map((x, i) => [i % 2 ? 800 : 0, x])];
  rows[1][0] = 20;
  const split = answering(held(rows), ["Take each of its values by itself"]);

  test("gives a sample for each value", () => {
    const { all } = readGroups(held(rows), split);
    expect(all.map(({ label, sample }) => [label, sample.values.length])).toEqual([
      ["0 °C", 5],
      ["20 °C", 1],
      ["800 °C", 6],
    ]);
    for (const group of all) expectFormulasAgree(group, rows);
    expect(() => readSpecimens(held(rows), split)).toThrow(/3 groups, by Temperature/);
  });

  test("follows its header, and is asked for once that is gone", () => {
    expect(readGroups(held(rows.map(([a, b]) => [b, a])), split).all).toHaveLength(3);
    const renamed = [["Oven", "Strength"], ...rows.slice(1)];
    expect(questionOf(held(renamed), split).message).toMatch(/"Temperature \(°C\)".* is no longer in the table/);
    expect(readGroups(held(renamed), answering(held(renamed), ["Oven"], {}, split)).all).toHaveLength(3);
  });

  test("is pointed out where it holds labels, and seriously where the values differ with it", () => {
    const lots = (shift) => [["Lot", "Strength"], ...S.map((x, i) => ["AB"[i % 2], x + shift * (i % 2)])];
    expect(readSpecimens(held(lots(0))).cautions).toMatchObject([{ kind: "pooled", severity: "minor" }]);
    const [unlike] = readSpecimens(held(lots(300))).cautions;
    expect(unlike).toMatchObject({ kind: "pooled-unlike", severity: "serious" });
    expect(readGroups(held(lots(300)), unlike.remedies[0].choices.table).all).toHaveLength(2);
  });
});

test("a label that is written once holds for the rows below it", () => {
  const rows = [["Lot", "No.", "Strength"], ...S.map((x, i) => [{ 0: "A", 6: "B" }[i] ?? "", (i % 6) + 1, x])];
  const [{ kind, remedies }] = readSpecimens(held(rows)).cautions;
  expect(kind).toBe("pooled");
  const { all, cautions } = readGroups(held(rows), remedies[0].choices.table);
  expect(all.map(({ label, sample }) => [label, sample.values])).toEqual([
    ["A", S.slice(0, 6)],
    ["B", S.slice(6)],
  ]);
  expect(cautions).toMatchObject([{ kind: "merged-labels" }]);
  for (const group of all) expectFormulasAgree(group, rows);

  const lengths = [["Gauge length (mm)", "Strength"], ...S.map((x, i) => [{ 0: 10, 6: 25 }[i] ?? "", x])];
  const read = readSpecimens(held(lengths), {}, LENGTH);
  expect(read.factors.length.numbers).toEqual(S.map((_, i) => (i < 6 ? 10 : 25)));
  expectFormulasAgree(read, lengths);
});

describe("sections one below another", () => {
  const header = ["Specimen", "Strength"];
  const section = (title, values) => [[title, ""], header, ...values.map((x, i) => [i + 1, x])];
  const rows = [...section("10 mm", S.slice(0, 6)), ["", ""], ...section("25 mm", S.slice(6))];

  test("are not pooled without a word, and can each be a sample", () => {
    const [{ text, remedies }] = readSpecimens(held(rows)).cautions;
    expect(text).toMatch(/sections \(10 mm, 25 mm\) are taken as one sample/);
    const { all } = readGroups(held(rows), remedies[0].choices.table);
    expect(all.map(({ sample }) => sample.values)).toEqual([S.slice(0, 6), S.slice(6)]);
    for (const group of all) expectFormulasAgree(group, rows);
  });

  test("give a factor by their titles", () => {
    const read = readSpecimens(held(rows), answering(held(rows), ["Each section of the table is one"], LENGTH), LENGTH);
    expect(read.factors.length).toMatchObject({ unit: "mm", numbers: S.map((_, i) => (i < 6 ? 10 : 25)) });
    for (const one of [read, ...read.splitBy("length")]) expectFormulasAgree(one, rows);
  });

  test("may be titled within a single column", () => {
    const column = ["Dry", ...S.slice(0, 6), "Wet", ...S.slice(6)];
    const { all } = readGroups(held(column), answering(held(column), ["It is the title of another sample"]));
    expect(all.map(({ label, sample }) => `${label} ${sample.values.length}`)).toEqual(["Dry 6", "Wet 6"]);
  });
});

test("a table on its side is stood upright", () => {
  const rows = [
    ["Specimen", ...S.map((_, i) => i + 1)],
    ["Strength (MPa)", ...S],
  ];
  const read = readSpecimens(held(rows), answering(held(rows), ["The table lies on its side"]));
  expect([read.sample.values, read.unit, read.cell(1)]).toEqual([S, "MPa", "C2"]);
  expectFormulasAgree(read, rows);
});

test("equal headers are told apart by the row above them", () => {
  const rows = [
    ["Lot A", "", "Lot B", ""],
    ["Force (N)", "Strength (MPa)", "Force (N)", "Strength (MPa)"],
    ...S.slice(0, 6).map((x, i) => [x / 2, x, S[i + 6] / 2, S[i + 6]]),
  ];
  const { all, name, unit } = readGroups(held(rows));
  expect([name, unit, ...all.map(({ label }) => label)]).toEqual(["Strength", "MPa", "Lot A", "Lot B"]);
  expect(all[1].sample.values).toEqual(S.slice(6));
});

test("a slip of the decimal point is asked about within its own group", () => {
  const rows = [["Lot A", "Lot B"], ...S.map((x, i) => [x, i === 3 ? x : x / 10])];
  expect(questionOf(held(rows)).message).toMatch(/^390.6 in B5 is far/);
});

test("a remark that may disown its specimen is asked about, and any other is pointed out", () => {
  const rows = [["Strength", "Note"], ...S.map((x, i) => [x, { 2: "outlier?", 5: "n.i.O.", 7: "outlier?" }[i] ?? ""])];
  const read = readSpecimens(held(rows), answering(held(rows), ["Leave such rows out"]));
  expect(read.sample.values).toEqual(without(2, 7));
  expect(read.cautions).toMatchObject([{ text: expect.stringContaining('"n.i.O." (B7)') }]);
  expectFormulasAgree(read, rows);
});

test("columns side by side read as the stacked table does", () => {
  const wide = [["10 mm", "2.5 cm", "50 mm"], ...[0, 3, 6, 9].map((i) => S.slice(i, i + 3))];
  const stacked = [["Gauge length (mm)", "Strength"], ...S.map((x, i) => [[10, 25, 50][i % 3], x])];
  for (const rows of [wide, stacked]) {
    const read = readSpecimens(held(rows), {}, LENGTH);
    expect(read.sample.values).toEqual(S);
    expect(read.factors.length).toMatchObject({ unit: "mm", numbers: S.map((_, i) => [10, 25, 50][i % 3]) });
    for (const one of [read, ...read.splitBy("length")]) expectFormulasAgree(one, rows);
  }
  expect(readGroups(held(wide)).all.map(({ label }) => label)).toEqual(wide[0]);
});

test.each([
  ["an unknown word", ["Hours", "Result"], ["Swapped", "Still on"], ["A failure", "A run-out"]],
  ["1 under status", ["Hours", "status"], [1, 0], ["1 or yes is a failure"]],
  ["a column of yes and no", ["Hours", "Going"], ["no", "yes"], ["Marks run-outs", "1 or yes is a run-out"]],
  ["a remark", ["Hours", "Remarks"], ["", "stopped"], ["A run-out"]],
  ["blanks beside Failed", ["Hours", "Status"], ["Failed", ""], ["A run-out"]],
  ["unmarked ties", ["Hours", "Notes"], ["", ""], ["No, they are run-outs"]],
])("%s ends in a question, whose answer reaches the formulas", (_, header, [failed, survived], answers) => {
  const rows = [header, ...S.map((x) => (x > 440 ? [440, survived] : [x, failed]))];
  const read = readSpecimens(held(rows), answering(held(rows), answers));
  expect(read.sample.censored).toEqual(S.map((x) => Number(x > 440)));
  expectFormulasAgree(read, rows);
});

test("forces become strengths with each specimen's own dimensions, in their own units", () => {
  const rows = [
    ["No.", "Width (mm)", "Thickness (cm)", "Load (kN)"],
    ...[1, 2, 3, 4].map((i) => [i, 4 + i / 100, 0.3, 0.2 + i / 50]),
  ];
  const needs = { coupon: { coupon: { specimen: "BEND3", dimensions: [40] }, lengthUnit: "mm" } };
  const read = readSpecimens(held(rows), answering(held(rows), ["Strengths from Load (kN)"], needs), needs);
  expect(read.sample.values).toBeNear(rows.slice(1).map(([, b, , force]) => (3 * 1000 * force * 40) / (2 * b * 9)));
  expect(read).toMatchObject({ unit: "MPa", coupon: { dimensions: [40, 4.025, 3] } });
  expectFormulasAgree(read, rows);
});

test("a size under a name that is not known is not passed over without a word", () => {
  const rows = [["b (mm)", "d (mm)", "F (N)"], ...[1, 2, 3].map((i) => [4 + i / 100, 2 + i / 100, 200 + 9 * i])];
  const needs = { coupon: { coupon: { specimen: "BEND3", dimensions: [40, 4, 3] }, lengthUnit: "mm" } };
  const [{ remedies }] = readSpecimens(
    held(rows),
    answering(held(rows), ["Strengths from F (N)"], needs),
    needs,
  ).cautions;
  const read = readSpecimens(
    held(rows),
    remedies.find(({ label }) => label === "It is the height").choices.table,
    needs,
  );
  expect(read.sample.values).toBeNear(rows.slice(1).map(([b, d, force]) => (3 * force * 40) / (2 * b * d * d)));
  expect(read.cautions).toEqual([]);
});

test("the unit of a header's own number is not that of the values", () => {
  const rows = [["L = 10 mm", "L = 25 mm"], ...S.slice(0, 6).map((x, i) => [x, S[i + 6]])];
  expect(readSpecimens(held(rows), {}, LENGTH)).toMatchObject({ unit: undefined, factors: { length: { unit: "mm" } } });
});

test("inserted results are no specimens", () => {
  const block = [
    ["Weaklink: Weibull fit", ""],
    ["Shape", 7.6],
    ["Scale", 405],
    ["n", 12],
  ];
  expect(looksLikeData(block)).toBe(false);
  expect(
    looksLikeData([
      ["shape", 7.6],
      ["scale", 405],
      ["shape_lower", 4.6],
    ]),
  ).toBe(false);
  expect(() => readSpecimens(held(block))).toThrow(/results that Weaklink inserted/);
  const both = S.map((x, i) => [x, "", ...(block[i] ?? ["", ""])]);
  expect(looksLikeData(both)).toBe(true);
  expect(readSpecimens(held(both)).references().data).toBe("Data!$A$1:$A$12");
});

test("whatever is hidden, left out and split, the formulas give the pane's specimens", () => {
  const random = seededRandom(11);
  const some = (count, share) => Array.from({ length: count }, (_, i) => i + 1).filter(() => random() < share);
  for (let trial = 0; trial < 40; trial++) {
    const columns = [
      ["Life (h)", () => (random() < 0.1 ? "" : Math.round(200 + 300 * random()))],
      ["Lot", () => ["A", "a ", "B"][Math.floor(3 * random())]],
      ...[
        ["Id", (i) => `T-${i}`],
        ["Result", () => (random() < 0.3 ? "Survived" : "Failed")],
        ["Count", () => Math.ceil(3 * random())],
        ["Comment", () => (random() < 0.1 ? "invalid" : "")],
      ].filter(() => random() < 0.5),
    ].sort(() => random() - 0.5);
    const rows = [columns.map(([name]) => name), ...some(24, 1).map((i) => columns.map(([, cell]) => cell(i)))];
    const ranges = held(rows, { hidden: some(24, 0.15) });
    let choices = { notesOnly: true, columns: trial % 2 ? [{ column: "Lot", role: "split" }] : [] };
    const [first] = readGroups(ranges, choices).all;
    if (trial % 3) choices = togglePoint(tableOf(ranges, choices), first.id(0));
    for (const group of readGroups(ranges, choices).all) expectFormulasAgree(group, rows);
  }
});
