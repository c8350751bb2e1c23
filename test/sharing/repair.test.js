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
