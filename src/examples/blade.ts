import lives from "../../assets/data/blade-fatigue.csv";
import type { Example } from "./example";

const HEADER = ["Direction (°)", "Level (%)", "Stress (MPa)", "Life (cycles)", "Run-out"];
const rows = lives
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split(",").map(Number));

const cellsOn = (sheet: string) => ({
  data: [{ sheet, row: 0, column: 0, rows: rows.length + 1, columns: HEADER.length }],
});

export const BLADE: Example = {
  id: "blade",
  title: "Wind-turbine blade fatigue",
  summary: "Lives of 84 glass/epoxy coupons in twelve groups: fits with run-outs, four distributions, S-N curves.",
  credit:
    "Measured lives from Kang (2011), Statistical Distribution of Fatigue Life of Composite Materials for Small Wind-Turbine Blades.",
  sheetName: "Blade",
  table: [HEADER, ...rows],
  studies: (sheet) => [
    {
      kind: "fit",
      name: "Blade lives",
      cells: cellsOn(sheet),
      choices: {
        method: "RRX",
        table: {
          columns: [
            { column: HEADER[0], role: "split" },
            { column: HEADER[1], role: "split" },
            { column: HEADER[2], role: "factor:stress" },
            { column: HEADER[3], role: "value" },
          ],
          group: "0° / 60%",
        },
      },
    },
    {
      kind: "curve",
      name: "Blade S-N curves",
      cells: cellsOn(sheet),
      choices: {
        stress: 160,
        table: {
          columns: [
            { column: HEADER[0], role: "split" },
            { column: HEADER[1], role: "unused" },
          ],
          group: "0°",
        },
      },
    },
  ],
  formulas: [
    { heading: "Direction 0°, level 60%" },
    { label: "Weibull shape", formula: '=WEIBULL.FIT(D2:D8,"shape",,"RRX")', format: "0.00" },
    { label: "Weibull scale", formula: '=WEIBULL.FIT(D2:D8,"scale",,"RRX")', format: "#,##0", unit: "cycles" },
    { label: "K-S verdict", formula: '=GOF.KS(D2:D8,"WEIBULL","verdict",,"RRX")' },
    {
      label: "B-basis life",
      formula: '=DIST.PERCENTILE(D2:D8,"WEIBULL",0.1,"lower",,"RRX")',
      format: "#,##0",
      unit: "cycles",
    },
    { heading: "S-N curve at 0°" },
    { key: "stress", label: "Stress", value: 160, unit: "MPa" },
    { key: "failed", label: "Share that fails", value: 0.1, format: "0%" },
    {
      label: "Life",
      formula: '=FATIGUE.LIFE(D2:D29,C2:C29,{stress},{failed},"estimate",E2:E29)',
      format: "#,##0",
      unit: "cycles",
    },
    {
      label: "95% lower bound",
      formula: '=FATIGUE.LIFE(D2:D29,C2:C29,{stress},{failed},"lower",E2:E29)',
      format: "#,##0",
      unit: "cycles",
    },
    { heading: "Direction 0°, level 35%, with its run-outs" },
    { spill: "=WEIBULL.FIT(D23:D29,,E23:E29)", rows: 16, columns: 2 },
  ],
};
