import { parseArgs } from "node:util";
import { UsageError } from "./errors";
import { readStressesOptions, STRESSES_FLAGS, STRESSES_HELP, type StressesOptions } from "./stresses/options";

export const HELP = `Weaklink: the strength of brittle materials and composites, in Excel.

weaklink [--preview] [--port N] [--prefix NAME]
  Runs Weaklink on this computer until you press Ctrl+C. On Windows or a Mac
  with Excel, it opens in Excel. Elsewhere it serves the preview: the same pane
  and functions beside a spreadsheet in your browser.

  --preview      Serve the preview even where Excel is installed.
  --port N       The port. Default: 3000, or the next that is free.

weaklink site --url https://host/path --out DIR [--prefix NAME]
  Writes the add-in, the preview, the help pages and manifest.xml for a static
  host. It replaces only files that it wrote itself.

  --url URL      The address at which the folder will be served.
  --out DIR      The folder to write.

Both take:
  --prefix NAME  A namespace for the functions: =NAME.WEIBULL.FIT(...).

${STRESSES_HELP}

weaklink -h, --help     Shows this text.
weaklink -v, --version  Shows the version.`;

export interface StartOptions {
  preview: boolean;
  port?: number;
  prefix: string;
}

export type Command =
  | { name: "help" | "version" }
  | ({ name: "start" } & StartOptions)
  | ({ name: "stresses" } & StressesOptions)
  | { name: "site"; url: string; out: string; prefix: string };

const FLAGS = {
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
  preview: { type: "boolean" },
  port: { type: "string" },
  prefix: { type: "string" },
  url: { type: "string" },
  out: { type: "string" },
  ...STRESSES_FLAGS,
} as const;

/** The options of each command. */
const TAKEN = {
  start: ["preview", "port", "prefix"],
  site: ["url", "out", "prefix"],
  stresses: ["out", ...Object.keys(STRESSES_FLAGS)],
};

export function readCommand(args: string[]): Command {
  checkFlags(args);
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  if (values.help || positionals[0] === "help") return { name: "help" };
  if (values.version) return { name: "version" };
  const name = positionals[0] === "site" || positionals[0] === "stresses" ? positionals[0] : "start";
  const isSite = name === "site";
  const stray = positionals[isSite ? 1 : 0];
  if (stray !== undefined && name !== "stresses")
    throw new UsageError(`"${stray}" is neither a command nor an option.`);
  const misplaced = Object.keys(values).find((flag) => !TAKEN[name].includes(flag));
  if (misplaced && name !== "start") throw new UsageError(`--${misplaced} does not go with "weaklink ${name}".`);
  if (misplaced) {
    throw new UsageError(
      `--${misplaced} goes with "weaklink ${TAKEN.site.includes(misplaced) ? "site" : "stresses"}".`,
    );
  }
  if (name === "stresses") return { name, ...readStressesOptions(positionals.slice(1), values) };

  const prefix = readPrefix(values.prefix);
  if (!isSite) return { name: "start", preview: values.preview ?? false, port: readPort(values.port), prefix };
  if (!values.url) throw new UsageError("site needs --url, the https address at which the files will be served.");
  if (!values.out) throw new UsageError("site needs --out, the folder to write the files to.");
  return { name: "site", url: readUrl(values.url), out: values.out, prefix };
}

/** Catches what parseArgs would refuse, to say it in plainer words. */
function checkFlags(args: string[]): void {
  for (const token of parseArgs({ args, options: FLAGS, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(FLAGS, name)) throw new UsageError(`There is no option ${rawName}.`);
    if (FLAGS[name as keyof typeof FLAGS].type === "boolean") {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    } else if (!value || (!inlineValue && value.startsWith("-"))) throw new UsageError(`${rawName} needs a value.`);
  }
}

function readPort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`--port is "${text}". Use a whole number up to 65535, or 0 for any free port.`);
}

/** With a digit, Excel could take the start of a function's name for a cell. */
function readPrefix(text = ""): string {
  if (/^[A-Za-z]{0,32}$/.test(text)) return text.toUpperCase();
  throw new UsageError(`--prefix is "${text}". Use up to 32 letters from A to Z, such as WL.`);
}

/** The address without its last slash. */
function readUrl(text: string): string {
  const refusal = (advice: string) => new UsageError(`--url is "${text}". ${advice}`);
  if (!/^https:\/\//i.test(text)) throw refusal("Excel loads add-ins only from an address that starts with https://.");
  if (!URL.canParse(text)) throw refusal("That is not a web address. Write it like https://example.com/weaklink.");
  const { origin, pathname, username, password } = new URL(text);
  if (username || password) throw new UsageError("--url holds a user name or password. Leave them out.");
  if (/[?#]/.test(text)) throw refusal("Give the address of a folder, with no ? or # part.");
  if (/\.(html?|xml)$/i.test(pathname)) throw refusal("Give the address of the folder, not of a file in it.");
  return origin + pathname.replace(/\/+$/, "");
}
