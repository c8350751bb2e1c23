// The spellings are those of Microsoft's [MS-XLSX], section 2.2.2, "Formulas".
import { savedFormula, worksOnArrays } from "../../../src/sheets/xlsx/saved-formula";

test.each([
  ["=@A1:A9*2", "_xlfn.SINGLE(A1:A9)*2"],
  ["=1+@'Lot 7'!$A:$A+@2:2", "1+_xlfn.SINGLE('Lot 7'!$A:$A)+_xlfn.SINGLE(2:2)"],
  ["=@SIZE.SCALE(@Loads,2)", "_xlfn.SINGLE(_xldudf_SIZE_SCALE(_xlfn.SINGLE(Loads),2))"],
  ["=@B1#&@(A1:A3+1)", "_xlfn.SINGLE(_xlfn.ANCHORARRAY(B1))&_xlfn.SINGLE((A1:A3+1))"],
  ["=@A1:INDEX(A:A,3)", "_xlfn.SINGLE(A1:INDEX(A:A,3))"],
  ["=\"a@b\"&Lots[@Strength]&'a@b'!A1", "\"a@b\"&Lots[@Strength]&'a@b'!A1"],
  ["=forecast.ets.stat(A1)+WEBSERVICE(B1)", "_xlfn.FORECAST.ETS.STAT(A1)+_xlfn.WEBSERVICE(B1)"],
])("%s is saved as %s", (typed, saved) => {
  expect(savedFormula(typed, ["SIZE.SCALE"])).toBe(saved);
});

test("a formula that works on arrays is told from one that any Excel reads alike", () => {
  const arrays = [
    "=SUM(LN(A1:A9))",
    "=MAX(A1:A9*2)",
    "=SUM(Loads^2)",
    "=@A1:A9",
    "=SUM(1/SEQUENCE(3))",
    "=SUM(LN({1,2}))",
  ];
  const plain = ["=B2*2", "=SUM(A1:A9,'Lot 7'!$B$1)/STDEV.S(A1:A9)", '=IF(A1>1E3,"a:b",TRUE)', "=LOG10(A1)"];
  expect([...arrays, ...plain].filter(worksOnArrays)).toEqual(arrays);
});
