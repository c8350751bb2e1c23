import { StudyStore } from "../../src/studies/store";
import { SCRATCH } from "../../src/studies/study";

const AREA = { sheet: "Lab", row: 0, column: 0, rows: 31, columns: 1 };

function workbook(text) {
  const book = {
    text,
    saves: 0,
    held: new Map(),
    loadSettings: async () => book.text,
    async saveSettings(next) {
      book.saves++;
      if (book.refusal) throw new Error(book.refusal);
      book.text = next;
    },
    async hold(area) {
      if (area.sheet === "Gone") throw new Error("There is no such sheet.");
      const key = `key${book.held.size}`;
      book.held.set(key, area);
      return key;
    },
    release: async (key) => void book.held.set(key, undefined),
  };
  return book;
}

const names = (store) => store.state.studies.map(({ name }) => name);
const settled = () => jest.advanceTimersByTimeAsync(0);

async function withPart() {
  const book = workbook();
  const store = await StudyStore.load(book);
  const material = { kind: "fit", name: "Bars", cells: { data: [AREA] } };
  const [bars, part] = await store.add([material, { kind: "part", name: "Disk", material }]);
  await settled();
  return { book, store, bars, part };
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test("studies reopen as they were left, with the format's version and a cleared default", async () => {
  const { book, store, part } = await withPart();
  for (const load of [100, 200, 300]) store.choose(part.id, { load });
  store.choose(part.id, { confidence: undefined });
  await settled();
  expect(JSON.parse(book.text).version).toBe(2);
  const reopened = await StudyStore.load(book);
  expect(reopened.find(part.id)).toMatchObject({ choices: { load: 300, confidence: null }, material: part.material });
});

test("names stay distinct, and a duplicate goes its own way", async () => {
  const { store, bars, part } = await withPart();
  store.duplicate(part.id);
  store.choose(store.state.shown, { load: 5 });
  store.rename(bars.id, " disk ");
  expect(names(store)).toEqual(["disk 3", "Disk", "Disk 2"]);
  expect(store.find(part.id).choices).toEqual({});
});

test("a deleted material comes back with its cells and its part, even after reopening", async () => {
  const { book, store, bars, part } = await withPart();
  store.remove(bars.id);
  await settled();
  const reopened = await StudyStore.load(book);
  reopened.restore(bars.id);
  expect(reopened.find(reopened.find(part.id).material)).toEqual(bars);
  expect(book.held.get(bars.cells.data[0].key)).toEqual(AREA);
});

test("cells are let go only when no study has them", async () => {
  const { book, store, bars } = await withPart();
  store.duplicate(bars.id);
  const [{ key }] = bars.cells.data;
  await store.setCells(bars.id, "data", [{ ...AREA, column: 1 }]);
  expect(book.held.get(key)).toEqual(AREA);
  await store.setCells(store.state.shown, "data", undefined);
  expect(book.held.get(key)).toBeUndefined();
});

test("the scratch fit saves nothing and changes no study until it is kept", async () => {
  const { book, store, bars } = await withPart();
  const [saves, studies] = [book.saves, store.state.studies];
  store.follow([{ ...AREA, column: 4 }]);
  store.choose(SCRATCH, { distribution: "LOGNORMAL" });
  store.follow([{ ...AREA, column: 5 }]);
  expect(store.find(SCRATCH).choices).toEqual({});
  store.show(bars.id);
  store.follow([{ ...AREA, column: 4 }]);
  await settled();
  expect([book.saves, book.held.size, store.state.studies]).toEqual([saves, 1, studies]);
  expect(await store.keep("Lot 2")).toMatchObject({ name: "Lot 2", choices: { distribution: "LOGNORMAL" } });
});

test("a failed save is tried again, and told only when it keeps failing", async () => {
  const { book, store, part } = await withPart();
  book.refusal = "A cell is being edited.";
  store.choose(part.id, { load: 7 });
  await jest.advanceTimersByTimeAsync(600);
  expect(store.state.problem).toBeUndefined();
  await jest.advanceTimersByTimeAsync(2000);
  expect(store.state.problem).toMatch(/could not be saved.*being edited/);
  book.refusal = undefined;
  await jest.advanceTimersByTimeAsync(20_000);
  expect([store.state.problem, book.text]).toEqual([undefined, expect.stringContaining('"load":7')]);
});

test("kinds and fields that this release does not know are kept", async () => {
  const creep = { id: "a", kind: "creep", name: "Creep", cells: {}, choices: { hours: 9 }, color: "red" };
  const book = workbook(JSON.stringify({ version: 2, studies: [creep], deleted: [] }));
  await (await StudyStore.load(book)).add([{ kind: "fit", name: "Fit" }]);
  await settled();
  expect(JSON.parse(book.text).studies[0]).toEqual(creep);
});

test("settings of version 1 whose sheet is gone give a study that asks for cells", async () => {
  const store = await StudyStore.load(workbook('{"version":1,"settings":{"fit":{"range":"Gone!A1:A9"}}}'));
  expect(store.state.studies).toMatchObject([{ kind: "fit", cells: { data: [{ key: "", address: "Gone!A1:A9" }] } }]);
});

test.each([
  ['{"version":3}', /newer Weaklink/],
  ['{"version":2,"studies":[{"id":1}],"deleted":[]}', /damaged/],
  ['{"version":1,"settings":{"fit":', /damaged/],
  ['{"version":1,"settings":{"fit":3}}', /damaged/],
])("%s is left alone until the user says otherwise", async (text, problem) => {
  const book = workbook(text);
  const store = await StudyStore.load(book);
  await store.add([{ kind: "fit", name: "Fit" }]);
  await settled();
  expect([store.state.problem, book.text]).toEqual([expect.stringMatching(problem), text]);
  store.saveAnyway();
  await settled();
  expect([store.state.problem, JSON.parse(book.text).studies.length]).toEqual([undefined, 1]);
});
