// A plain table of stresses and sizes, which has no mesh to integrate over.
import { InputError } from "../../core/errors";
import { formatList } from "../../core/format";
import type { InputFile } from "../../import/files/bytes";
import { inspectSource, type SourceReport, type TableReport } from "../../import/inspect";
import { loadField } from "../../import/load";
import { recordIn } from "../../import/record";
import { type Choices, fileInput, type StressSource } from "../../import/source";
import { countCopies, readPlane } from "../../mesh/geometry/planes";
import { condensePlain } from "../../mesh/plain-table";
import { statedOr } from "../../mesh/record";
import type { Made } from "./from-mesh";
import type { StressesOptions } from "./options";
import { unanswered } from "./questions";

export async function fromTable(files: InputFile[], options: StressesOptions): Promise<Made> {
  const { flaws, choices } = options;
  const { materials, leaveOut, mirrors = [], factor } = choices;
  const needMesh = Object.entries({
    "--material": materials,
    "--leave-out": leaveOut,
    "--risk": options.risk,
    "--picture": options.picture,
  });
  const stray = needMesh.filter(([, value]) => value).map(([flag]) => flag);
  if (stray.length) {
    throw new InputError(`${files[0].name} is a plain table, and a mesh is needed for ${formatList(stray, "and")}.`);
  }
  const planes = mirrors.map(readPlane);
  if (planes.some(({ normal }) => !normal.includes(1))) {
    throw new InputError("A plain table has no faces to tell the angle of a sector by. Give the copies with --factor.");
  }
  const symmetry = choices.mirrors || factor ? countCopies(planes) * (factor ?? 1) : undefined;
  const [table, sizeTable] = files.map(fileInput);
  const source = await answered({ table, sizeTable, choices: { symmetry } }, options);
  const loaded = await loadField(source, flaws);
  // A table that Weaklink wrote has the cautions of its mesh.
  const { cautions } = (await recordIn(table)) ?? loaded;
  return condensePlain({ ...loaded, cautions }, flaws, statedOr(loaded.units, options.units), symmetry);
}

/** The source with the answer to each of its questions, taken from the options. */
async function answered(source: StressSource, options: StressesOptions): Promise<StressSource> {
  const report = await inspectSource(source, options.flaws);
  const { step, order } = options.answers;
  if (!report.problem) {
    // An answer that no question took would pass for one that was heeded.
    const { columns, resultSet } = source.choices;
    if (order && !columns)
      throw new InputError("The table's header settles the order of its columns. Leave out --order.");
    if (!step || resultSet || ["1", "last"].includes(step)) return source;
    throw new InputError(`The table has one set of results, so there is no step ${step}.`);
  }
  const choice = answerFor(report, report.problem, options);
  if (Object.keys(choice).every((key) => key in source.choices)) throw new InputError(report.problem.message);
  return answered({ ...source, choices: { ...source.choices, ...choice } }, options);
}

function answerFor(report: SourceReport, problem: NonNullable<SourceReport["problem"]>, { answers }: StressesOptions) {
  function ask(key: string, offered: { id?: string; label: string; choice: Choices }[]): Choices {
    const listed = offered.map((answer, i) => ({ id: String(i + 1), ...answer }));
    const answer = answers[key] === "last" ? listed.at(-1) : listed.find(({ id }) => id === answers[key]);
    if (!answer && listed.length) throw unanswered({ key, text: problem.message, answers: listed });
    return answer?.choice ?? {};
  }
  const sets = (key: string, table?: TableReport) =>
    (table?.sets ?? []).map(({ id, label }) => ({ label, choice: { [key]: id } }));
  const { header = "", orders = [] } = report.stresses?.match ?? {};
  switch (problem.topic) {
    case "resultSet":
      return ask("step", sets("resultSet", report.stresses));
    case "sizeResultSet":
      return ask("step", sets("sizeResultSet", report.sizes));
    case "decimalMark":
      return ask("decimal", [
        { id: ".", label: "1,234 is over a thousand", choice: { decimalMark: "." } },
        { id: ",", label: "1,234 is a little over one", choice: { decimalMark: "," } },
      ]);
    case "columns":
      return ask(
        "order",
        orders.map(({ label, uses }) => ({ label, choice: { columns: { header, uses } } })),
      );
    default:
      return {};
  }
}
