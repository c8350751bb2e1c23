import { readColumnName } from "../../../src/input/stresses/names";

const NAMES = {
  xx: "SX|S11|S.S11|S-S11|sxx_MPa|solid.sx (Pa)|solid.sxx (N/m^2) @ t=1|σx|sigma_xx|Stress XX|radial|solid.sr|solid.sGpxx|Stress tensor, x component (N/m^2)|X Normal Stress|S_XX|xx",
  yy: "SY|S.S22|hoop|Hoop stress [MPa]|solid.sphi|σθ|stress_yy",
  zz: "SZ|S33|axial|szz / MPa|Axial Stress (psi)",
  xy: "SXY|S12|S-S12|tau_xy|τxy|txy|Shear Stress XY|syx",
  yz: "SYZ|S.S23|szy",
  zx: "SXZ|SZX|S.S13|S31|solid.srz",
  s1: "S1|s1_MPa|σ₁|Maximum Principal Stress (MPa)|S.Max. Prin|S-Max. Principal|solid.sp1|solid.sp1Gp|First principal stress|Principal Stress 1",
  s2: "S2|Middle Principal Stress (Pa)|S.Mid. Principal|Second principal stress|sigma 2",
  s3: "S3|Minimum Principal Stress|S.Min. Principal|solid.sp3",
  uniaxial: "stress|Stress (MPa)|sigma|σ",
  volume: "Volume|volume_mm3|IVOL|Volume (mm³)|vol [m^3]",
  elementVolume: "EVOL|VOLU|Element volume",
  area: "area|Area (mm2)|area_mm2",
  element: "Element Label|ELEM|element|Element Number",
  point: "IntPt|ip|integ.pnt.|Int Pt",
  node: "NODE|Node Number|Node Label",
  instance: "Part Instance Name",
  step: "Step|Frame|Time (s)",
  x: "X|X Location (mm)|r_mm|radius|Points:0|COORD.COOR1",
  invariant:
    "S.Mises|SEQV|SINT|Equivalent (von-Mises) Stress (MPa)|solid.mises|S-Max. Principal (Abs)|Maximum Shear Stress",
  strain: "E.E11|LE-LE12|EPELX|exx|Maximum Principal Elastic Strain|hoop strain|LE.Max. Principal",
  otherStress: "sa|stress_x:0|S:1|stress[2]|SX_top|Shear Stress (MPa)|tau|Deviatoric stress xx",
  undefined: "temperature|S (mm)|theta|volume fraction|U1|Section Name|max|t|start|constructor",
};

test.each(Object.entries(NAMES))("The role %s is told from the names that solvers and people use.", (role, names) => {
  const roles = names.split("|").map((name) => [name, String(readColumnName(name).role)]);
  expect(roles.filter(([, found]) => found !== role)).toEqual([]);
});

test("A unit is kept as written.", () => {
  const units = ["sxx_MPa", "solid.sx (N/m^2)", "Volume [mm³]", "SX"].map((name) => readColumnName(name).unit);
  expect(units).toEqual(["MPa", "N/m^2", "mm3", undefined]);
});
