import { readGuides } from "../../scripts/guides";
import { GLOSSARY } from "../../src/help/glossary";
import { passagesOf } from "../../src/help/guides";
import { FAMILIES, FUNCTION_NAMES } from "../../src/help/reference";
import { excerptOf, searchFunctions, searchGuides, searchTerms } from "../../src/help/search";

const declare = (name, description, meaning = "") => ({
  name,
  description,
  parameters: [{ name: "fiber_fraction", description: meaning }],
  remarks: [],
});
const functions = [
  declare("A.ONE", "Gives a bound.", "Marks run-outs of a fit."),
  declare("B.TWO", "Tests a fit."),
  declare("C.FIT", "Gives a bound."),
];
const search = (query) => searchFunctions(functions, query).map(({ name }) => name);

test("a match in the name comes before one in the description, and that before one in the details", () => {
  expect(search("Fit")).toEqual(["C.FIT", "B.TWO", "A.ONE"]);
});

test("every word must occur, with or without hyphens and underscores", () => {
  expect(search("bound run outs")).toEqual(["A.ONE"]);
  expect(search("tests fiber-fraction")).toEqual(["B.TWO"]);
  expect(search("bound nothing")).toEqual([]);
});

test("the start of a formula finds its function, and an empty query finds all", () => {
  expect(search("=c.fit(")).toEqual(["C.FIT"]);
  expect(search(" ")).toHaveLength(3);
});

test("a word matches from its start, and a plural finds the singular", () => {
  expect(search("ound")).toEqual([]);
  expect(search("bou")).toEqual(["A.ONE", "C.FIT"]);
  expect(search("bounds")).toEqual(["A.ONE", "C.FIT"]);
});

test.each([
  ["B10", "DIST.PERCENTILE"],
  ["what is the characteristic strength?", "WEIBULL.FIT"],
  ["m", "WEIBULL.FIT"],
  ["b-basis", "BASIS.VALUE"],
  ["suspensions", "WEIBULL.FIT"],
  ["MOR", "SPECIMEN.STRESS"],
  ["static fatigue", "LIFE.FIT"],
])("the field's word %s leads to %s", (query, name) => {
  const all = FAMILIES.flatMap((family) => family.functions);
  const terms = searchTerms(query);
  expect(terms[0].functions[0]).toBe(name);
  expect(searchFunctions(all, query, terms).map((one) => one.name)).toContain(name);
});

test("the terms name only functions that exist", () => {
  expect(GLOSSARY.flatMap((term) => term.functions).filter((name) => !FUNCTION_NAMES.includes(name))).toEqual([]);
});

test("a guide is cut at its headings, and a match in a heading comes first", () => {
  const page =
    "# Bars\n\nAbout [spans](grips.md).\n\n## Code\n\n```\n# no heading\n```\nMind the **grips**.\n\n## Grips\n\nThey slip.\n";
  const passages = passagesOf({ "bars.md": page });
  expect(passages.map(({ heading }) => heading)).toEqual(["Bars", "Code", "Grips"]);
  const found = searchGuides(passages, "grips");
  expect(found.map(({ heading }) => heading)).toEqual(["Grips", "Code"]);
  expect(excerptOf(found[1], "grips")).toContain("Mind the grips.");
});

test("the guides of the pane and of the methods are searched", () => {
  const passages = passagesOf(readGuides());
  const files = (query) => searchGuides(passages, query).map(({ file }) => file);
  expect(files("Batdorf")).toContain("methods/multiaxial.md");
  expect(files("self-test")).toContain("pane/help.md");
});
