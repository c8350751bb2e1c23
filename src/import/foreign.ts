// Formats that are not read, and what to export instead.

interface Foreign {
  name: string;
  advice: string;
  /** Its text, or its first bytes as Latin-1. */
  sign?: RegExp;
  /** Decides for a file that is not text. */
  extension?: RegExp;
}

const PARAVIEW =
  "Open it in ParaView, apply Merge Blocks, and save it as one .vtu file with the stresses as point data.";
const ABAQUS = "Give the job's .inp file together with a field output report of S at Unique Nodal positions.";
const NASTRAN =
  "Convert the results to a .vtu file with nodal stresses, as pyNastran can, or export a table with the stresses and the volume of each element.";
const GENERAL =
  "Export a .vtu file with the stresses at the nodes, or a table with the stresses and the volume of each element.";

const FORMATS: Foreign[] = [
  {
    name: "an Ansys result file",
    extension: /\.(rst|rth|db|mechdb|mechdat|wbpz)$/,
    advice:
      "Give the mesh (ds.dat, or a .cdb file from CDWRITE) together with the nodal stresses (PRNSOL,S,COMP, or Mechanical's exports of the six components).",
  },
  {
    name: "an Abaqus database",
    extension: /\.(odb|fil|sim|cae)$/,
    advice: ABAQUS,
  },
  { name: "Abaqus's printed output", sign: /under license from (Dassault|ABAQUS|HKS)/i, advice: ABAQUS },
  { name: "a Nastran result file", extension: /\.(op2|xdb)$/, advice: NASTRAN },
  {
    name: "a Nastran listing (.f06)",
    sign: /MSC\.SOFTWARE CORP|N A S T R A N|\bNASTRAN +\d{1,2}\/ ?\d{1,2}\/ ?\d\d +PAGE|S T R E S S E S {2,}I N /,
    advice: NASTRAN,
  },
  { name: "a Nastran punch file", sign: /^\$TITLE +=.*\r?\n\$SUBTITLE *=/m, advice: NASTRAN },
  { name: "a Nastran input file, without results", sign: /^(BEGIN BULK|CEND) *$/m, advice: NASTRAN },
  { name: "an LS-DYNA file", sign: /^\*KEYWORD\b/m, extension: /d3plot\d*$/, advice: GENERAL },
  {
    name: "a COMSOL model",
    extension: /\.mph(bin)?$/,
    advice: "Export the six stress components under Export > Data, as a .vtu file.",
  },
  {
    name: "a PrePoMax or FreeCAD model",
    extension: /\.(pmx|fcstd)$/,
    advice: "Give the .frd file from the solver's working folder.",
  },
  { name: "a SolidWorks file", extension: /\.(cwr|sldprt|sldasm)$/, advice: GENERAL },
  {
    name: "a MED file",
    extension: /\.r?med$/,
    advice: "Open it in Salome's ParaVis, and save it as one .vtu file with the stresses at the nodes.",
  },
  { name: "an Exodus file", extension: /\.(e|exo|ex2|exii|g)$/, advice: PARAVIEW },
  { name: "an Exodus or other netCDF file", sign: /^CDF[^ -~\s]/, advice: PARAVIEW },
  { name: "an HDF5 file", sign: /^.HDF\r\n/, advice: PARAVIEW },
  { name: "an XDMF file", sign: /^\s*<[^]{0,500}?Xdmf/, advice: PARAVIEW },
  {
    name: "a VTK file that only lists other files",
    sign: /<VTKFile\s[^>]{0,500}?type\s*=\s*["'](PUnstructuredGrid|Collection|vtkMultiBlock|vtkPartitioned)/,
    advice: PARAVIEW,
  },
  {
    name: "a VTK file of a surface, without solid elements",
    sign: /<VTKFile\s[^>]{0,500}?type\s*=\s*["']P?PolyData|^DATASET POLYDATA/m,
    advice: "Save the solid mesh as a .vtu file.",
  },
  {
    name: "a VTK file, but no unstructured grid",
    sign: /<VTKFile\s|^\s*# vtk DataFile/,
    advice: "In ParaView, apply Append Datasets and save the result as a .vtu file.",
  },
  { name: "a Gmsh file", sign: /^\$MeshFormat/, advice: GENERAL },
  { name: "a universal file (.unv)", sign: /^ {4}-1 *\r?\n +(151|164|2411|2414) *\r?\n/, advice: GENERAL },
  {
    name: "a CAD file, without stresses",
    sign: /^(ISO-10303-21;|solid .*\r?\n\s*facet normal)/,
    extension: /\.stl$/,
    advice: `Solve the model first. ${GENERAL}`,
  },
];

/** What the file is and what to do, if it is of one of these formats. */
export function foreignFormat(fileName: string, bytes: Uint8Array, head: string): string | undefined {
  const isText = !head.includes("\0");
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const format = FORMATS.find(
    ({ sign, extension }) =>
      (!isText && extension?.test(fileName.toLowerCase())) || sign?.test(head) || sign?.test(start),
  );
  return format && `It is ${format.name}, which Weaklink does not read. ${format.advice}`;
}
