// Every study of every example, so that a test of what prints findings covers each kind that has an example.
import { exampleSheet } from "../../src/examples/example";
import { EXAMPLES } from "../../src/examples/index";
import { liveSheet } from "./live-sheet";
import { findingOf } from "./studies";

/** `{ name, example, sheets, find }` for each. `sheets` holds the example's rows of values by its sheet's name. */
export const EXAMPLE_STUDIES = EXAMPLES.flatMap((example) => {
  const valueAt = liveSheet(exampleSheet(example).cells);
  const lazy = (get) => new Proxy({}, { get: (_, index) => get(Number(index)) });
  const sheets = { [example.sheetName]: lazy((row) => lazy((column) => valueAt(row, column))) };
  return example.studies(example.sheetName).map((draft) => {
    let finding;
    return {
      name: `${example.id}: ${draft.name}`,
      example,
      sheets,
      find: () => (finding ??= findingOf(draft, sheets)),
    };
  });
});
