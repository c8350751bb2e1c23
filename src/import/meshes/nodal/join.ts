// A mesh from a solver's input file, with stresses from tables of its nodes: the way for Abaqus and Ansys.
import { caution } from "../../../core/caution";
import { InputError } from "../../../core/errors";
import { formatList } from "../../../core/format";
import { isCylindrical } from "../../../input/stresses/names";
import type { Mesh } from "../../../mesh/mesh";
import { labelRow } from "../../tables/assemble/tables";
import { ansys } from "../../tables/formats/ansys";
import { isPlane, partOf } from "../cells";
import type { Deck } from "../decks/deck";
import { finishMesh, MODE_SHAPE, nodesWithStresses, type Stresses, widthOf } from "../finish";
import { type Grid, separateCells } from "../grid";
import type { Questions } from "../questions";
import { settleBorders } from "./borders";
import { chooseComponents, type Component } from "./components";
import { keepCovered, refuseLooseNodes } from "./coverage";
import { comparePositions, locateInCells, locateNodes, placeOf } from "./locate";
import type { NodalTable } from "./tables";

const CYLINDRICAL =
  "The stresses are in cylindrical axes. That leaves the risk from volume flaws as it is, but not that from surface " +
  "flaws. Export the stresses in global axes.";

export function joinStresses(deck: Deck, meshFiles: string[], all: NodalTable[], questions: Questions): Mesh {
  const [meshName] = meshFiles;
  // Stresses that are not averaged name their element too. Where there are both kinds, the averaged ones serve.
  const byElement = all.every(({ rows }) => rows.element);
  const offered = all.filter(({ rows }) => byElement || !rows.element);
  const plane = isPlane(partOf({ ...deck.grid, leftOut: [...deck.grid.leftOut], cautions: [] }).grid);
  const { form, components, unit } = chooseComponents(offered, plane, questions);
  const tables = [...new Set(components.map(({ table }) => table))];
  const steps = [...new Set(tables.map(({ set }) => set).filter((set) => set && !set.startsWith("sheet ")))];
  if (steps.length > 1)
    throw new InputError(`The tables are of different steps: ${formatList(steps, "and")}. Export all stresses of one.`);

  const whole = byElement ? separateCells(deck.grid) : deck.grid;
  const stresses: Stresses = {
    form,
    values: new Float32Array((whole.points.length / 3) * widthOf({ form })).fill(NaN),
  };
  let lengthUnit = deck.units?.length;
  for (const table of tables) {
    const nodes = locateNodes(table, deck, meshName);
    lengthUnit = comparePositions(table, nodes, deck.grid, meshName) ?? lengthUnit;
    const places = byElement ? locateInCells(table, nodes, deck, meshName) : nodes;
    const own = components.filter((component) => component.table === table);
    if (table.layout.regional && !byElement && own.length > 2) whole.cautions.push(...settleBorders(own, places));
    for (const component of own) fill(stresses, component, places);
  }
  for (let place = 4; form === "tensor" && place < 6; place++) {
    if (components.every((component) => component.place !== place))
      for (let i = place; i < stresses.values.length; i += 6) stresses.values[i] = 0;
  }
  if (byElement) copyToRepeats(deck.grid, stresses);

  const given = nodesWithStresses(stresses);
  if (!deck.grid.leftOut.length) refuseLooseNodes(whole, stresses, given, meshName);
  const grid = keepCovered(partOf(whole).grid, given, deck);
  grid.cautions.push(...tables.flatMap(({ cautions }) => cautions));
  if (
    !plane &&
    tables.some(({ layout }) =>
      layout.columns.some((column) => isCylindrical(column) && Object.values(layout.uses).includes(column.index)),
    )
  ) {
    grid.cautions.push(caution("local-axes", "serious", CYLINDRICAL));
  }
  if (/\bMode \d+:/.test(steps[0] ?? "")) grid.cautions.push(MODE_SHAPE);
  const files = [...new Set(tables.map(({ name }) => name))];
  const fields = components.map(({ title, role, table }) => (files.length > 1 ? `${role} from ${table.name}` : title));
  const source = {
    files: [...files, ...meshFiles],
    format: `${deck.format} with nodal stresses`,
    step: steps[0],
    field: [...new Set(fields)].join(", "),
    // A listing is in the units that the model was solved in. Mechanical's exports are in those of the screen.
    stressUnit: unit ?? (tables.every(({ format }) => format === ansys.name) ? deck.units?.stress : undefined),
    lengthUnit,
  };
  return finishMesh(grid, stresses, source, questions);
}

function fill(stresses: Stresses, { table, role, place, values: given }: Component, nodes: Int32Array): void {
  const { values } = stresses;
  const width = widthOf(stresses);
  nodes.forEach((node, row) => {
    if (node < 0) return;
    const [earlier, value] = [values[node * width + place], Math.fround(given[row])];
    if (earlier !== value && !Number.isNaN(earlier)) {
      throw new InputError(
        `${labelRow(table, row)} has a second value of ${role}, in ${placeOf(table, row)}. Give each component once, ` +
          "for one step of solid elements. Where materials meet, export one of them, or the stresses of each " +
          "element's nodes (Element Nodal in Abaqus, PRESOL in Ansys).",
      );
    }
    values[node * width + place] = value;
  });
}

/** A brick that stands for a wedge or a tet has one node in several places, and the first of them has its stresses. */
function copyToRepeats({ connectivity, offsets, kinds }: Grid, stresses: Stresses): void {
  const width = widthOf(stresses);
  for (let cell = 0; cell < kinds.length; cell++) {
    for (let at = offsets[cell]; at < offsets[cell + 1]; at++) {
      const first = connectivity.indexOf(connectivity[at], offsets[cell]);
      if (first < at) stresses.values.copyWithin(at * width, first * width, (first + 1) * width);
    }
  }
}
