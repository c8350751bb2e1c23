// Makes assets/data/plate-with-hole.csv. It needs CalculiX (ccx) and a build: node test/reference/plate-with-hole.js
// The model is an eighth of a plate of 40 × 20 × 2 mm with a hole of 4 mm, pulled with 4,000 N.
const { execFileSync } = require("node:child_process");
const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const path = require("node:path");
const { blockMesh } = require("../support/meshes");

const [OUT, ROUND, DEEP] = [12, 20, 2];

function place(u, v, z) {
  const hole = [2 * Math.cos((v * Math.PI) / 2), 2 * Math.sin((v * Math.PI) / 2)];
  const edge = v <= 0.5 ? [20, 20 * v] : [40 * (1 - v), 10];
  return [...hole.map((at, k) => at + ((20 ** u - 1) / 19) * (edge[k] - at)), z].map((at) => Number(at.toFixed(7)));
}

const { points, connectivity, kinds } = blockMesh({ divisions: [OUT, ROUND, DEEP], place, stress: () => [0] });
const nodes = Array.from({ length: points.length / 3 }, (_, i) => [...points.subarray(3 * i, 3 * i + 3)]);
const cells = Array.from(kinds, (_, i) => [i, ...connectivity.subarray(20 * i, 20 * i + 20)].map((n) => n + 1));
const atTheEnd = (i) => i % OUT === OUT - 1 && Math.floor(i / OUT) % ROUND < ROUND / 2;
const deck = [
  "*NODE",
  ...nodes.map((node, i) => [i + 1, ...node].join()),
  "*ELEMENT,TYPE=C3D20R,ELSET=PLATE",
  ...cells.map((cell) => `${cell.slice(0, 15)},\n${cell.slice(15)}`),
  "*MATERIAL,NAME=CERAMIC\n*ELASTIC\n310000.,0.27\n*SOLID SECTION,ELSET=PLATE,MATERIAL=CERAMIC\n*BOUNDARY",
  ...nodes.flatMap((node, i) => node.flatMap((at, k) => (at ? [] : [`${i + 1},${k + 1}`]))),
  "*STEP\n*STATIC\n*DLOAD",
  ...cells.flatMap(([label], i) => (atTheEnd(i) ? [`${label},P4,-100.`] : [])),
  "*EL FILE\nS\n*END STEP\n",
];

const cwd = mkdtempSync(path.join(tmpdir(), "plate-"));
const [command, out] = ["lib/cli/bin/weaklink.js", "assets/data/plate-with-hole.csv"].map((name) =>
  path.join(__dirname, "../..", name),
);
writeFileSync(path.join(cwd, "plate.inp"), deck.join("\n"));
execFileSync("ccx", ["plate"], { cwd });
const options = ["--mirror", "x=0,y=0,z=0", "--units", "MPa,mm", "--picture", "--out", out];
execFileSync(process.execPath, [command, "stresses", "plate.frd", ...options], { cwd, stdio: "inherit" });
rmSync(cwd, { recursive: true });
