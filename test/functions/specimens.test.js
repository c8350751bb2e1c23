import { SPECIMENS } from "../../src/core/specimens/specimens";
import reference from "../reference/multiaxial.json";
import { cell, cells, fault } from "../support/functions";

const DIMENSIONS = {
  TENSION: [25, 4, 3],
  "TENSION-ROD": [30, 2],
  BEND3: [40, 4, 3],
  BEND4: [40, 20, 4, 3],
  "BEND3-ROD": [30, 5],
  "BEND4-ROD": [40, 20, 5],
  "RING-ON-RING": [46.8, 40, 20, 2],
  "PISTON-ON-THREE-BALLS": [14, 11, 1.4, 1.2],
  "BALL-ON-THREE-BALLS": [12, 10, 1.2],
  "BALL-ON-RING": [30, 20, 1],
};
const size = (specimen, shape, flaws, criterion) =>
  cell("SIZE.EFFECTIVE", specimen, DIMENSIONS[specimen], shape, flaws, criterion, 0.25);

describe("SIZE.EFFECTIVE", () => {
  // At m = 2 the integrals are second moments: length/3 along a ramp, and I/(2c²) over half a section.
  test.each([
    ["TENSION", 300, 350],
    ["TENSION-ROD", 30 * Math.PI, 60 * Math.PI],
    ["BEND3", (40 / 3) * 2, (40 / 3) * 5],
    ["BEND4", (20 + 20 / 3) * 2, (20 + 20 / 3) * 5],
    ["BEND3-ROD", (10 * Math.PI * 2.5 ** 2) / 8, (10 * Math.PI * 2.5) / 2],
    ["BEND4-ROD", ((20 + 20 / 3) * Math.PI * 2.5 ** 2) / 8, ((20 + 20 / 3) * Math.PI * 2.5) / 2],
  ])("has the closed form for %s", (specimen, volume, area) => {
    expect([size(specimen, 2, "VOLUME"), size(specimen, 2, "SURFACE")]).toBeNear([volume, area]);
  });

  test("agrees with SciPy for disks", () => {
    for (const { dimensions, shape, flaws, criterion, size: expected } of reference.disks) {
      expect(cell("SIZE.EFFECTIVE", "RING-ON-RING", dimensions, shape, flaws, criterion, 0.25)).toBeNear(
        expected,
        1e-7,
      );
    }
  });

  test("is 70.72 mm³ under PIA for the disk of the CalculiX model, whose own is 1.6% more", () => {
    expect(cell("SIZE.EFFECTIVE", "RING-ON-RING", [46.8, 40, 20, 2], 10, null, "PIA", 0.28)).toBeNear(70.72, 1e-4);
  });

  test("agrees with SciPy for disks loaded at the center", () => {
    const sizes = [6, 12, 30].map((shape) => size("BALL-ON-THREE-BALLS", shape, "VOLUME", "PIA"));
    expect(sizes).toBeNear([0.1316002603, 0.02672856831, 0.004289556982], 1e-6);
    expect(size("BALL-ON-RING", 10, "VOLUME", "NORMAL")).toBeNear(0.08746045064, 1e-6);
  });

  test("takes a piston narrower than the spread of a point force for a ball", () => {
    const piston = cell("SIZE.EFFECTIVE", "PISTON-ON-THREE-BALLS", [12, 10, 0.5, 1.2], 10, "VOLUME", "PIA", 0.25);
    expect(piston).toBe(size("BALL-ON-THREE-BALLS", 10, "VOLUME", "PIA"));
  });

  test("takes a disk without overhang", () => {
    const disk = (diameter) => cell("SIZE.EFFECTIVE", "RING-ON-RING", [diameter, 40, 20, 2], 10, null, null, 0.25);
    expect(disk(40)).toBeNear(disk(40.00001), 1e-6);
  });

  test.each([
    ["BEND4", [20, 40, 4, 3], /inner span/],
    ["BEND3", [3, 4, 40], /no beam/],
    ["BEND3", [40, 20, 4, 3], /span, width, height/],
    ["RING-ON-RING", [20, 40, 46.8, 2], /must fall in that order/],
    ["RING-ON-RING", [46.8, 40, 20, 25], /no plate/],
    ["RING-ON-RING", [46.8, 40, 20, 2], /poisson is missing/],
    ["BALL-ON-RING", [10, 12, 1], /exceeds the disk's/],
    ["BALL-ON-THREE-BALLS", [12, 10, 2.6], /too thick/],
    ["PISTON-ON-THREE-BALLS", [14, 11, 11, 1.2], /not narrower/],
  ])("refuses %s of %j", (specimen, dimensions, message) => {
    expect(cell("SIZE.EFFECTIVE", specimen, dimensions, 10)).toEqual(fault("#VALUE!", message));
  });
});

describe("SPECIMEN.STRESS", () => {
  test.each([
    ["TENSION", 1000 / 12],
    ["TENSION-ROD", 1000 / Math.PI],
    ["BEND3", (3 * 1000 * 40) / (2 * 4 * 9)],
    ["BEND4", (3 * 1000 * 20) / (2 * 4 * 9)],
    ["BEND3-ROD", (8 * 1000 * 30) / (Math.PI * 125)],
    ["BEND4-ROD", (8 * 1000 * 20) / (Math.PI * 125)],
  ])("follows the handbook formula for %s", (specimen, stress) => {
    expect(cell("SPECIMEN.STRESS", specimen, DIMENSIONS[specimen], 1000)).toBeNear(stress);
  });

  // Stress × thickness² / force: by the closed form, and in a solid CalculiX model.
  test.each([
    ["PISTON-ON-THREE-BALLS", 1.63838, 1.6618],
    ["BALL-ON-THREE-BALLS", 1.94492, 1.944],
  ])("gives the peak of %s", (specimen, plate, solid) => {
    const peak = cell("SPECIMEN.STRESS", specimen, DIMENSIONS[specimen], 1.2 ** 2, 0.25);
    expect(peak).toBeNear(plate, 1e-5);
    expect(peak).toBeNear(solid, 0.015);
  });

  test("is within 0.1% of the 129.525 MPa that CalculiX finds at the center of a disk", () => {
    expect(cell("SPECIMEN.STRESS", "RING-ON-RING", [46.8, 40, 20, 2], 1000, 0.28)).toBeNear(129.525, 1e-3);
  });
});

describe.each(Object.keys(SPECIMENS))("SPECIMEN.FIELD of %s", (specimen) => {
  test.each(["VOLUME", "SURFACE"])("gives the effective size for %s flaws, in at most 2,000 rows", (flaws) => {
    const field = cells("SPECIMEN.FIELD", specimen, DIMENSIONS[specimen], 500, flaws, 0.25);
    expect(field.length).toBeLessThanOrEqual(2000);
    for (const criterion of ["PIA", "SHETTY-GRIFFITH"]) {
      for (const shape of [2, 6.16, 30, 100]) {
        const fromField = cell("BATDORF.EFFECTIVE", field, null, shape, criterion, 0.25, flaws);
        expect(fromField).toBeNear(size(specimen, shape, flaws, criterion), shape < 100 ? 1e-4 : 3e-4);
      }
    }
    expect(cells("BATDORF.COMPARE", field, null, 6, 900, 0.25, null, flaws)[1].at(-1)).toBe("");
  });
});

test("a field covers the whole specimen, so a reversed load bends it just as hard", () => {
  const field = cells("SPECIMEN.FIELD", "RING-ON-RING", [46.8, 40, 20, 2], 500, null, 0.25);
  expect(field.slice(1).reduce((sum, row) => sum + row[2], 0)).toBeNear(Math.PI * 23.4 ** 2 * 2);
  const [forward, backward] = cells("BATDORF.PF", field, null, 10, 1500, null, null, [1, -1]).flat();
  expect(backward).toBeNear(forward);
});
