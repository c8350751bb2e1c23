// Input files and nodal tables, written by us in the layouts of Abaqus and Ansys.
import { stressAt, TET } from "./support";

const fields = (values, width) => values.map((value) => String(value).padStart(width)).join("");
const reals = (values, width) =>
  fields(
    values.map((value) => value.toExponential(5).toUpperCase()),
    width,
  );

/** One tet as a part, placed as it is, and again shifted by 10 along x and then turned 90° about z. */
export const INP = `*Heading
** A comment, *Node
*Part, name=Tip
*Node
${TET.map((at, i) => `${i + 1}, ${at.join(", ")}`).join("\n")}
*Element, type=C3D4H
7, 1, 2,
3, 4
*Elset, elset=_Inner, generate
 7, 7, 1
*Elset, elset="All of it"
_Inner,
*Solid Section, elset="All of it",
 material=Alumina
,
*End Part
*Assembly, name=Assembly
*Instance, name=Tip-1, part=Tip
*End Instance
*Instance, name=Tip-2, part=Tip
 10., 0., 0.
 0., 0., 0., 0., 0., 1., 90.
*End Instance
*Node
 1, 5., 5., 5.
*Element, type=MASS
1, 1
*End Assembly
*Step
*Node Output
U,
*End Step
`;
export const TURNED = [
  [0, 10, 0],
  [0, 12, 0],
  [-1, 10, 0],
  [0, 10, 3],
];

/** Abaqus has S13 before S23. */
export const report = (parts = { "TIP-1": TET, "TIP-2": TURNED }, step = "Load", load = 1) =>
  `Field Output Report, written Mon Jan 05 10:00:00 2026\n\n   Step: ${step}\n   Frame: Increment 1\n\n` +
  Object.entries(parts)
    .map(([name, points]) => {
      const rows = points.map(
        (at, i) =>
          fields([i + 1], 16) +
          reals(
            [0, 1, 2, 3, 5, 4].map((k) => load * stressAt(at)[k]),
            16,
          ),
      );
      const header = fields(["Node Label", "S.S11", "S.S22", "S.S33", "S.S12", "S.S13", "S.S23"], 16);
      return `Field Output reported at nodes for part: ${name}\n\n${header}\n${"-".repeat(99)}\n${rows.join("\n")}\n\n`;
    })
    .join("");

const MIDDLES = ["01", "12", "20", "03", "13", "23"].map(([a, b]) => TET[a].map((value, k) => (value + TET[b][k]) / 2));
export const NODES = [...TET, ...MIDDLES, [2, 1, 3]];

/** A ten-node tet of material 1, a brick collapsed to a tet of material 2 on its slanted face, and a contact element. */
export const CDB = `/COM,ANSYS RELEASE 2024 R1
/PREP7
/UNITS,MPA
ET,1,SOLID187
ETBLOCK,2,2
(2i9,19a9)
${fields([2, 185, 0, 0, 0], 9)}
${fields([3, 174], 9)}
       -1
NBLOCK,6,SOLID,11,11
(3i9,6e21.13e3)
${NODES.map((at, i) => fields([i + 1, 0, 0], 9) + reals(at.slice(0, at.findLastIndex(Boolean) + 1), 21)).join("\n")}
N,R5.3,LOC,       -1,
EBLOCK,19,SOLID,3,3
(19i9)
${fields([1, 1, 1, 1, 0, 0, 0, 0, 10, 0, 1, 1, 2, 3, 4, 5, 6, 7, 8], 9)}
${fields([9, 10], 9)}
${fields([2, 2, 1, 1, 0, 0, 0, 0, 8, 0, 2, 2, 3, 4, 4, 11, 11, 11, 11], 9)}
${fields([1, 3, 1, 1, 0, 0, 0, 0, 4, 0, 3, 1, 2, 3, 3], 9)}
       -1
FINISH
`;

/** The ten-node tet alone, as Workbench writes it, in meters. */
export const WORKBENCH = `/batch
/units,MKS
/wb,file,start
nblock,3,,10
(1i9,3e20.9e3)
${NODES.slice(0, 10)
  .map(
    (at, i) =>
      fields([i + 1], 9) +
      reals(
        at.map((mm) => mm / 1000),
        20,
      ),
  )
  .join("\n")}
-1
/com,*********** Elements for Body 4 'Tip' ***********
et,4,187
type,4 $ mat,4 ! the body's own
eblock,11,COMPACT,,1
(11i9)
${fields([1, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10], 9)}
-1
`;

const rowsOf = (nodes) => nodes.map((node) => fields([node], 8) + reals(stressAt(NODES[node - 1]), 13)).join("\n");
const HEADER = "    NODE     SX           SY           SZ           SXY          SYZ          SXZ";

export const prnsol = (nodes = [1, 2, 3, 4, 11], axes = "GLOBAL COORDINATES") => `
 PRINT S    NODAL SOLUTION PER NODE
${axes ? `\n  ***** POST1 NODAL STRESS LISTING *****\n\n  LOAD STEP=     1  SUBSTEP=     1\n\n  THE FOLLOWING X,Y,Z VALUES ARE IN ${axes}\n\n${HEADER}\n` : ""}${rowsOf(nodes)}
`;

export const PRESOL = ` PRINT S    ELEMENT SOLUTION PER ELEMENT
 ELEMENT=       1        SOLID187
${HEADER}
${rowsOf([1, 2, 3, 4])}
 ELEMENT=       2        SOLID185
${HEADER}
${rowsOf([2, 3, 4, 11])}
`;

/** One of Ansys Mechanical's exports, in millimeters. */
export const mechanical = (k, unit = "MPa", points = TET) =>
  `Node Number\tX Location (mm)\tY Location (mm)\tZ Location (mm)\t${k < 3 ? "Normal" : "Shear"} Stress (${unit})\r\n` +
  points.map((at, i) => `${[i + 1, ...at, stressAt(at)[k]].join("\t")}\r\n`).join("");
