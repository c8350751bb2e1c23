import { parseAddress } from "../../src/sheets/address";
import { readInBands } from "../../src/host/areas";

const area = parseAddress("Sheet1!B3:C7");
const rowNumbers = async ({ row, rows }) => Array.from({ length: rows }, (_, i) => [row + i + 1]);

test("bands cover every row once, and progress ends at 1", async () => {
  const progress = [];
  const values = await readInBands(area, 4, rowNumbers, { onProgress: (fraction) => progress.push(fraction) });
  expect(values.flat()).toEqual([3, 4, 5, 6, 7]);
  expect(progress).toEqual([0.4, 0.8, 1]);
});

test("a canceled read asks for no further band", async () => {
  const controller = new AbortController();
  const readBand = jest.fn(rowNumbers);
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(readInBands(area, 4, readBand, options)).rejects.toMatchObject({ name: "AbortError" });
  expect(readBand).toHaveBeenCalledTimes(1);
});
