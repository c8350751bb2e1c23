// The surface of the chosen elements as triangles, to be drawn.
import { type Cells, SHAPES } from "../elements/shapes";
import { distance, pointAt, type Vector } from "../geometry/box";
import { listFaces, pairFaces } from "../geometry/faces";
import type { Selection } from "../selection";

export interface Skin {
  /** x, y and z of each vertex. */
  positions: Float32Array;
  /** The largest principal stress at each vertex, as a share of `peak`, and 0 where it is no tension. */
  tensions: Float32Array;
  /** Three vertices for each. */
  triangles: Uint32Array;
  /** The largest tension of the chosen elements, which may lie within them, and its place. */
  peak: number;
  hotSpot: Vector;
}

/** Beyond this many faces, midside nodes add nothing that can be seen. */
const FINE = 15_000;
/** An axisymmetric model is drawn three quarters round, in this many steps. */
const STEPS = 36;

class SkinBuilder {
  readonly positions: number[] = [];
  readonly tensions: number[] = [];
  readonly triangles: number[] = [];
  private readonly known = new Map<number, number>();

  constructor(private readonly selection: Selection) {}

  add(point: Vector, tension: number): number {
    this.positions.push(...point);
    return this.tensions.push(tension) - 1;
  }

  /** The vertices round a cell or a face. `copy` tells apart those that `move` puts in other places. */
  outline({ connectivity, offsets, kinds }: Cells, cell: number, fine: boolean, copy = 0, move = (at: Vector) => at) {
    const { mesh, stresses } = this.selection.model;
    const { corners } = SHAPES[kinds[cell]];
    const nodes = connectivity.subarray(offsets[cell], offsets[cell + 1]);
    const vertex = (node: number, fallback = 0) => {
      const key = node + copy * mesh.points.length;
      const tension = stresses.extremes[2 * node];
      if (!this.known.has(key)) {
        this.known.set(key, this.add(move(pointAt(mesh.points, node)), Number.isNaN(tension) ? fallback : tension));
      }
      return this.known.get(key) as number;
    };
    return Array.from(nodes.subarray(0, corners)).flatMap((node, i) => {
      if (!fine || corners + i >= nodes.length) return [vertex(node)];
      const between = (stresses.extremes[2 * node] + stresses.extremes[2 * nodes[(i + 1) % corners]]) / 2;
      return [vertex(node), vertex(nodes[corners + i], between)];
    });
  }

  /** Fills an outline of 3, 4, 6 or 8 vertices. */
  fill(ring: number[]): void {
    const at = (i: number) => ring[i % ring.length];
    if (ring.length === 8) {
      // The serendipity functions at the center.
      const center = (value: (vertex: number) => number) =>
        ring.reduce((sum, vertex, i) => sum + value(vertex) * (i % 2 ? 0.5 : -0.25), 0);
      const point = [0, 1, 2].map((axis) => center((vertex) => this.positions[3 * vertex + axis])) as Vector;
      const middle = this.add(
        point,
        center((vertex) => this.tensions[vertex]),
      );
      ring.forEach((vertex, i) => this.triangles.push(vertex, at(i + 1), middle));
    } else {
      const order =
        ring.length === 6 ? [0, 1, 5, 1, 2, 3, 3, 4, 5, 1, 3, 5] : [0, 1, 2, 0, 2, 3].slice(0, 3 * ring.length - 6);
      this.triangles.push(...order.map(at));
    }
  }
}

export function skinOf(selection: Selection): Skin {
  const { model, volumes } = selection;
  const builder = new SkinBuilder(selection);
  const whole = volumes.every((volume, cell) => volume === model.volumes.sizes[cell]);
  const faces = whole
    ? model.outside
    : listFaces(
        model.cells,
        model.volumes.windings,
        model.welding,
        pairFaces(model.cells, model.volumes, model.welding, volumes).outer,
      );
  if (model.mesh.axisymmetric) revolve(builder, selection, faces, model.mesh.axisymmetric);
  else faces.kinds.forEach((_, face) => builder.fill(builder.outline(faces, face, faces.kinds.length < FINE)));

  const { node, peak } = findPeak(selection);
  return {
    positions: Float32Array.from(builder.positions),
    tensions: Float32Array.from(builder.tensions, (tension) => (tension > 0 ? Math.min(1, tension / peak) : 0)),
    triangles: Uint32Array.from(builder.triangles),
    peak: Math.max(0, peak),
    hotSpot: pointAt(model.mesh.points, node),
  };
}

function revolve(
  builder: SkinBuilder,
  { model, volumes }: Selection,
  edges: Cells,
  axes: { radial: number; axial: number },
) {
  const { radial, axial } = axes;
  const hoop = 3 - radial - axial;
  const turned = (step: number) => (point: Vector) => {
    const angle = (-1.5 * Math.PI * step) / STEPS;
    const moved: Vector = [...point];
    [moved[radial], moved[hoop]] = [point[radial] * Math.cos(angle), point[hoop] + point[radial] * Math.sin(angle)];
    return moved;
  };
  // The two cut faces show the section. The first faces the hoop direction.
  for (const step of [0, STEPS]) {
    volumes.forEach((volume, cell) => {
      if (!volume) return;
      const [first, ...rest] = builder.outline(
        model.cells,
        cell,
        volumes.length < FINE,
        STEPS + 1 + step,
        turned(step),
      );
      builder.fill([first, ...(model.volumes.windings[cell] > 0 === (step === 0) ? rest : rest.reverse())]);
    });
  }
  edges.kinds.forEach((_, edge) => {
    for (let step = 0; step < STEPS; step++) {
      const [here, next] = [step, step + 1].map((at) => builder.outline(edges, edge, true, at, turned(at)));
      for (let i = 1; i < here.length; i++) builder.fill([here[i - 1], next[i - 1], next[i], here[i]]);
    }
  });
}

function findPeak({ model: { cells, stresses }, volumes }: Selection) {
  let [node, peak, cell] = [0, -Infinity, 0];
  for (let each = 0; each < volumes.length; each++) {
    if (!volumes[each]) continue;
    for (let i = cells.offsets[each]; i < cells.offsets[each + 1]; i++) {
      const tension = stresses.extremes[2 * cells.connectivity[i]];
      if (tension > peak) [node, peak, cell] = [cells.connectivity[i], tension, each];
    }
  }
  return { node, peak, cell };
}

/** A radius about the hot spot that holds the element there, and so its neighbors of like size. */
export function hotRadius(selection: Selection): number {
  const { mesh, cells } = selection.model;
  const { node, cell } = findPeak(selection);
  const nodes = cells.connectivity.subarray(cells.offsets[cell], cells.offsets[cell + 1]);
  return Math.max(...Array.from(nodes, (other) => distance(pointAt(mesh.points, node), pointAt(mesh.points, other))));
}
