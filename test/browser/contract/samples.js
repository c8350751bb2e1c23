import { readFileSync } from "node:fs";
import path from "node:path";
import { root } from "../support/browser";

export const png = readFileSync(path.join(root, "assets/icon-16.png"), "base64");

export const cellsOf = (rows) => rows.map((row) => row.map((value) => (value === null ? null : { value })));

const column = (index, rows) => ({ row: 0, column: index, rows, columns: 1 });

export const CHART = {
  title: "Lot 7",
  description: "A plot",
  width: 300,
  height: 200,
  png,
  x: { title: "Strength", min: 100, max: 900, log: true, ticks: true, format: "0" },
  y: { title: "Probability", min: -5, max: 2, ticks: false },
  plotArea: { left: 0.1, top: 0.1, width: 0.8, height: 0.75 },
  series: [
    {
      name: "Tests",
      inLegend: true,
      x: column(0, 3),
      y: column(1, 3),
      color: "#112233",
      marker: { shape: "circle", size: 5, open: true },
    },
    {
      name: "Grid",
      inLegend: false,
      x: column(2, 2),
      y: column(3, 2),
      color: "#CCCCCC",
      line: { width: 1, dash: "dash" },
      labels: { texts: ["1%", ""], position: "left" },
    },
  ],
};
