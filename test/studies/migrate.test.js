import { migrateVersion1 } from "../../src/studies/migrate/version1";

const BAR = { specimen: "BEND4", dimensions: [40, 20, 4, 3] };
const DISK = { specimen: "RING-ON-RING", dimensions: [46.8, 40, 20, 2] };
const FIT = { range: "Lab!A1:A31" };
const AREA = { sheet: "FE", row: 0, column: 0, rows: 9, columns: 4 };
const PART = { source: { area: AREA }, coupon: BAR };

const ofKind = ({ drafts }, kind) => drafts.filter((draft) => draft.kind === kind);

test("views that were never used make no studies", () => {
  expect(
    migrateVersion1({ pane: { view: "part" }, fit: { follow: false }, size: { question: "vessel" } }).drafts,
  ).toEqual([]);
});

test("views that agree on the coupon share the fit, which is then their material", () => {
  const migrated = migrateVersion1({
    fit: FIT,
    part: { ...PART, poisson: 0.2 },
    size: { coupon: BAR },
    pane: { view: "part" },
  });
  const [fit] = ofKind(migrated, "fit");
  expect(migrated.drafts.map(({ kind, material }) => [kind, material])).toEqual([
    ["fit", undefined],
    ["size", fit],
    ["part", fit],
  ]);
  expect(fit.choices).toMatchObject({ coupon: BAR, poisson: 0.2 });
  expect(migrated.shown.kind).toBe("part");
});

test("views with different coupons get a material each", () => {
  const migrated = migrateVersion1({ fit: FIT, part: PART, size: { coupon: DISK } });
  expect(["size", "part"].map((kind) => ofKind(migrated, kind)[0].material.choices.coupon)).toEqual([DISK, BAR]);
});

test("a lognormal fit stays as it was, beside the Weibull fit that the part used", () => {
  const migrated = migrateVersion1({ fit: { ...FIT, distribution: "LOGNORMAL", name: "Lot 7" }, part: PART });
  expect(ofKind(migrated, "fit").map(({ name, choices }) => [name, choices.distribution])).toEqual([
    ["Lot 7", "LOGNORMAL"],
    ["Lot 7 (Weibull)", undefined],
  ]);
});

test("a working load keeps its meaning, as a load or as a factor", () => {
  const choicesFor = (part) => ofKind(migrateVersion1({ part: { ...PART, ...part } }), "part")[0].choices;
  expect(choicesFor({ modelLoad: 100, load: 120 })).toMatchObject({ modelLoad: 100, load: 120, probability: 0.001 });
  expect(choicesFor({ modelLoad: null, load: 1.2 })).toMatchObject({ designBy: "factor", loadFactor: 1.2 });
});

test("what an example had replaced, and earlier selections, become studies", () => {
  const migrated = migrateVersion1({
    fit: { range: "Blade!A1:E85" },
    thermal: { modulus: 370, shape: 10 },
    size: { question: "lengths", lengthsRange: "'SiC fibers'!A1:B201", radius: 90 },
    borrowed: {
      fit: { example: "blade", replaced: FIT },
      thermal: { example: "alumina", replaced: { modulus: 210, shape: 7 } },
      size: { example: "sic-fibers", replaced: { lengthsRange: "Lab!D1:E41" }, fields: ["question", "lengthsRange"] },
    },
    visits: { fit: [{ stored: { range: "Lab!B1:B31" } }, { stored: FIT }] },
    credits: { Blade: "Kang", Alumina: "Typical values", "SiC fibers": "Simulated" },
  });
  const listed = (kind, what) => ofKind(migrated, kind).map((draft) => [what(draft), draft.credit]);
  expect(listed("fit", ({ cells }) => cells.data)).toEqual([
    ["Blade!A1:E85", "Kang"],
    ["Lab!A1:A31", undefined],
    ["Lab!B1:B31", undefined],
  ]);
  expect(listed("thermal", ({ choices, material }) => [choices.modulus, material.choices.shape])).toEqual([
    [[370, 10], "Typical values"],
    [[210, 7], undefined],
  ]);
  expect(listed("lengths", ({ cells }) => cells.data)).toEqual([
    ["'SiC fibers'!A1:B201", "Simulated"],
    ["Lab!D1:E41", undefined],
  ]);
  // The vessel was the user's own, and took its strands from whatever the Fit view showed.
  expect(listed("vessel", ({ material }) => material.cells.data)).toEqual([
    ["Blade!A1:E85", undefined],
    ["Lab!A1:A31", undefined],
  ]);
});
