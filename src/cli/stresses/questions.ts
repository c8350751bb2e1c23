// What the pane would ask with buttons, the command asks with a list of options.
import { InputError } from "../../core/errors";
import type { MeshQuestion } from "../../import/meshes/questions";

/** A long list shows this many at each end. */
const SHOWN = 10;

const quoted = (word: string) => (/^[\w.,=:+-]+$/.test(word) ? word : `"${word}"`);

export function unanswered({ key, text, answers }: MeshQuestion): InputError {
  if (!answers.length) {
    return new InputError(
      `${text}\n${key === "mesh" ? "Name the mesh with --mesh FILE." : "Name all the files in one command."}`,
    );
  }
  const [, file] = /^component:(.*)$/s.exec(key) ?? [];
  const options = answers.map(({ id }) => (file ? `--component ${quoted(`${file}=${id}`)}` : `--${key} ${quoted(id)}`));
  const width = options.reduce((most, { length }) => Math.max(most, length), 0);
  const lines = answers.map(({ id, label }, i) =>
    `  ${options[i].padEnd(width)}  ${label === id ? "" : label}`.trimEnd(),
  );
  if (lines.length > 2 * SHOWN + 1) lines.splice(SHOWN, lines.length - 2 * SHOWN, "  ...");
  return new InputError(`${text}\nAdd one of:\n${lines.join("\n")}`);
}
