// Writes a model with each element's risk as a VTK unstructured grid, for ParaView.
import { deflateSync } from "node:zlib";
import type { Selection } from "../../mesh/selection";
import { SHAPES } from "../../mesh/elements/shapes";
import { labelOf } from "../../mesh/model";

type Values = Float32Array | Float64Array | Int32Array | Uint8Array;

const BLOCK = 1 << 20;

/** Inline base64: the sizes of the blocks, and then the blocks, packed by zlib. */
function dataArray(name: string, values: Values, components = 1): string {
  const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  const blocks = Array.from({ length: Math.ceil(bytes.length / BLOCK) }, (_, i) =>
    deflateSync(bytes.subarray(i * BLOCK, (i + 1) * BLOCK), { level: 1 }),
  );
  const header = Uint32Array.from([blocks.length, BLOCK, bytes.length % BLOCK, ...blocks.map(({ length }) => length)]);
  const type = values.constructor.name.replace("Array", "").replace("Uint", "UInt");
  const data = Buffer.from(header.buffer).toString("base64") + Buffer.concat(blocks).toString("base64");
  return `<DataArray type="${type}" Name="${name}" NumberOfComponents="${components}" format="binary">${data}</DataArray>`;
}

/** `risks` holds each cell's share of the risk. */
export function riskFile({ model, volumes, areas }: Selection, risks: Float64Array, onSurface: boolean): string {
  const { mesh, cells, stresses, outside } = model;
  const sizes = onSurface ? new Float64Array(risks.length) : volumes;
  if (onSurface) areas.forEach((area, face) => (sizes[outside.owners[face]] += area));
  const tension = stresses.extremes.filter((_, i) => i % 2 === 0);
  cells.kinds.forEach((kind, cell) => {
    const nodes = cells.connectivity.subarray(cells.offsets[cell], cells.offsets[cell + 1]);
    const { corners, edges } = SHAPES[kind];
    for (let i = corners, e = 0; i < nodes.length; i++, e += 2) {
      if (Number.isNaN(tension[nodes[i]]))
        tension[nodes[i]] = (tension[nodes[edges[e]]] + tension[nodes[edges[e + 1]]]) / 2;
    }
  });
  return [
    '<?xml version="1.0"?>',
    '<VTKFile type="UnstructuredGrid" version="0.1" byte_order="LittleEndian" compressor="vtkZLibDataCompressor">',
    `<UnstructuredGrid><Piece NumberOfPoints="${tension.length}" NumberOfCells="${risks.length}">`,
    `<PointData>${dataArray("largest_principal_stress", tension)}</PointData>`,
    '<CellData Scalars="risk_density">',
    dataArray("risk_share", risks),
    dataArray(
      "risk_density",
      risks.map((risk, cell) => (sizes[cell] ? risk / sizes[cell] : 0)),
    ),
    dataArray(
      "counted",
      Uint8Array.from(volumes, (volume) => Number(volume > 0)),
    ),
    dataArray(
      "element",
      Int32Array.from(risks, (_, cell) => labelOf(mesh, cell)),
    ),
    "</CellData>",
    `<Points>${dataArray("Points", mesh.points, 3)}</Points>`,
    "<Cells>",
    dataArray("connectivity", cells.connectivity),
    dataArray("offsets", cells.offsets.subarray(1)),
    dataArray("types", cells.kinds),
    "</Cells>",
    "</Piece></UnstructuredGrid></VTKFile>",
    "",
  ].join("\n");
}
