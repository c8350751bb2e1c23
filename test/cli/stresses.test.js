import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import { readCommand } from "../../src/cli/arguments";
import { openPaths } from "../../src/cli/disk";
import { UsageError } from "../../src/cli/errors";
import { writeStresses } from "../../src/cli/stresses/stresses";
import { readStressField } from "../../src/input/stresses/table";
import { readRecord } from "../../src/mesh/record";
import { effective, totalOf } from "../mesh/support";
import { scratchFolder } from "../support/folders";
import { bentBeam, vtuText } from "../support/meshes";

const folder = scratchFolder();
const at = (name) => path.join(folder, name);
writeFileSync(at("beam.vtu"), vtuText(bentBeam({ divisions: [4, 2, 2] })));

/** Words with a file's ending are in the folder. */
async function run(line, out = "table.csv") {
  const words = `stresses ${line} --out ${out}`.split(" ").map((word) => (/\.(vtu|csv)$/.test(word) ? at(word) : word));
  const [said, warned] = ["log", "error"].map((name) => jest.spyOn(console, name).mockImplementation(() => undefined));
  try {
    await writeStresses(readCommand(words));
    const text = readFileSync(at(out), "utf8");
    const cells = Papa.parse(text.trim(), { dynamicTyping: true }).data;
    return { text, cells, said: said.mock.calls.join("\n"), warned: warned.mock.calls.join("\n") };
  } finally {
    jest.restoreAllMocks();
  }
}

test("the table is one that formulas take, and records how it was made", async () => {
  const { text, cells, warned } = await run("beam.vtu --mirror x=0 --leave-out x=7.5.. --units mm,mpa");
  expect(cells[0]).toEqual(["S1 (MPa)", "S2 (MPa)", "S3 (MPa)", "volume (mm³)", "record"]);
  expect(
    new Set(
      text
        .trim()
        .split("\n")
        .map((line) => line.split(",").length),
    ),
  ).toEqual(new Set([5]));
  expect(effective(readStressField(cells, [[0]], "VOLUME").field, 10, 100)).toBeNear(90 / 11, 0.003);
  expect(Object.fromEntries(readRecord(cells).facts.map(({ label, value }) => [label, value]))).toMatchObject({
    Source: "beam.vtu (VTK .vtu)",
    Step: "the file's only one",
    Units: "stress in MPa; length in mm",
    Symmetry: "mirrored in x=0; the sizes are those of all 2 copies",
    "Left out": "the region x=7.5..; with 4 elements; 25% of the volume and tension up to 100 MPa",
  });
  expect(warned).toMatch(/^Warning: The region x=7.5.. is left out, though it is among the most stressed[^\n]*$/);
});

test("a surface table has two stresses, and an open question of symmetry is a warning", async () => {
  const { cells, said, warned } = await run("beam.vtu --flaws surface");
  expect(cells[0]).toEqual(["S1", "S2", "area", "record"]);
  expect(totalOf(readStressField(cells, [[0]], "SURFACE").field)).toBeNear(164, 1e-6);
  expect(said).toContain("x=0, x=10, y=0");
  expect(warned).toMatch(/^Warning: .* --mirror none/);
  // The importer reads the file back, with its cautions.
  const again = await run("table.csv --flaws surface --factor 2", "again.csv");
  expect(totalOf(readStressField(again.cells, [[0]], "SURFACE").field)).toBeNear(328, 1e-6);
  expect(again.warned).toMatch(/Stress acts across/);
});

test("the file for ParaView has the mesh and each element's risk", async () => {
  await run("beam.vtu --risk risk.vtu --shape 10 --criterion pia");
  expect(readFileSync(at("risk.vtu"), "utf8")).toMatch(/NumberOfCells="16".*Name="risk_share"/s);
  await expect(openPaths([at("risk.vtu")])).rejects.toThrow(/stress/);
});

test("a plain table's open question lists the options that answer it", async () => {
  writeFileSync(at("cells.csv"), "S:0,S:1,S:2,S:3,S:4,S:5,volume\n1,2,3,0,0,4,2\n");
  await expect(run("cells.csv", "none.csv")).rejects.toThrow(/--order 4 .*upper triangle/);
  expect(existsSync(at("none.csv"))).toBe(false);
  const { cells } = await run("cells.csv --order 1 --mirror x=0,y=0");
  expect(cells[1].slice(0, 4)).toBeNear([2 + Math.sqrt(17), 2, 2 - Math.sqrt(17), 8], 1e-7);
  await expect(run("cells.csv --order 1 --leave-out x=1")).rejects.toThrow(/a mesh is needed for --leave-out/);
});

test("no input is written over, and a folder that is missing is named", async () => {
  await expect(run("beam.vtu", "beam.vtu")).rejects.toThrow(/is an input/);
  await expect(run("beam.vtu", "missing/table.csv")).rejects.toThrow(/could not be written/);
});

test.each([
  ["stresses --out x", /needs the solver's file/],
  ["stresses a.frd", /needs --out/],
  ["stresses a.frd --out x --flaws edge", /volume or surface/],
  ["stresses a.frd --out x --factor 0", /above 0/],
  ["stresses a.frd --out x --units MPa", /such as MPa,mm/],
  ["stresses a.frd --out x --risk r.vtu", /needs --shape/],
  ["stresses a.frd --out x --criterion PIA", /goes with --risk/],
  ["stresses a.frd --out x --port 1", /does not go with "weaklink stresses"/],
  ["--mirror x=0", /goes with "weaklink stresses"/],
])("`weaklink %s` is refused with a reason", (line, message) => {
  expect(() => readCommand(line.split(" "))).toThrow(UsageError);
  expect(() => readCommand(line.split(" "))).toThrow(message);
});
