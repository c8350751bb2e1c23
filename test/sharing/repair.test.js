import { repairFormulas } from "../../src/sharing/repair";

async function repair(cells, prefix = "") {
  const writes = [];
  const workbook = {
    formulas: async () => cells.map((cell, row) => ({ sheet: "Data", row, column: 1, value: "#NAME?", ...cell })),
    async write({ sheet, row }, block) {
      if (sheet === "Locked") throw new Error("The sheet is protected.");
      writes.push([row, ...block.cells.map(([{ formula }]) => formula)]);
    },
  };
  return { writes, ...(await repairFormulas(workbook, { functionNames: ["SIZE.SCALE", "GOF.KS"], prefix })) };
}

test("our formulas that show #NAME? are entered again under their bare names, a column at a time", async () => {
  const cells = [
    { formula: '=_xldudf_SIZE_SCALE(A1,"_xldudf_GOF_KS(")' },
    { formula: "=2*lab.size.scale(_xldudf_LAB_GOF_KS(A:A))" },
    { formula: "=LAB.GOF.KS(A1)", value: 0.5 },
    { formula: "=SUMM(A1)" },
    { formula: "=GOF.KS(A1)" },
  ];
  expect(await repair(cells, "Lab")).toMatchObject({
    writes: [
      [0, '=SIZE.SCALE(A1,"_xldudf_GOF_KS(")', "=2*SIZE.SCALE(GOF.KS(A:A))"],
      [4, "=GOF.KS(A1)"],
    ],
    entered: 3,
  });
});

test("another namespace is left alone, and a protected sheet does not stop the rest", async () => {
  const cells = [
    { formula: "=CONTOSO.GOF.KS(1)" },
    { formula: "=GOF.KS(1)", sheet: "Locked" },
    { formula: "=GOF.KS(2)", sheet: "Open" },
  ];
  expect(await repair(cells)).toMatchObject({
    writes: [[2, "=GOF.KS(2)"]],
    entered: 1,
    foreign: [{ row: 0 }],
    refused: [{ row: 1 }],
  });
});

test.each([
  "=1+_xludf.GOF.KS(A1)",
  "=1+_XLUDF.Lab.gof.ks(A1)",
  "=1+_xludf._xldudf_GOF_KS(A1)",
  "=1+[2]!_xldudf_GOF_KS(A1)",
  "=1+Old.xlsx!_xldudf_LAB_GOF_KS(A1)",
  "=1+[Old.xlsx]Data!_xludf.GOF.KS(A1)",
  "=1+'C:\\Anna''s lots\\[Old.xlsx]'!_xldudf_GOF_KS(A1)",
])("%s, as Excel leaves a formula that it could not place, is repaired", async (formula) => {
  expect((await repair([{ formula }], "Lab")).writes).toEqual([[0, "=1+GOF.KS(A1)"]]);
});

test("a link before any other call, or before a cell, stays", async () => {
  const formula = "=[1]!Mine(Data!A1)+[2]!_xldudf_GOF_KS([3]Lot!A1)";
  expect((await repair([{ formula }])).writes).toEqual([[0, "=[1]!Mine(Data!A1)+GOF.KS([3]Lot!A1)"]]);
});
