// Writes a site into a folder that may hold other files. A record of digests tells ours from the user's.
import { existsSync, lstatSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { digest, type Files } from "./site";

const RECORD = ".weaklink-site.json";

/** Writes everything or, if a file of the user's is in the way, nothing. Files of an earlier version are removed. */
export function writeFolder(folder: string, files: Files): void {
  if (existsSync(folder) && !statSync(folder).isDirectory()) {
    throw new Error(`${folder} is a file. Give --out a folder.`);
  }
  const earlier = readRecord(folder);
  const current = new Map([...files].map(([name, content]) => [name, digest(content)]));
  const obstacles = [...current.keys()].filter((name) => {
    const found = inspect(folder, name);
    return ![ABSENT, earlier.get(name), current.get(name)].includes(found);
  });
  if (obstacles.length) throw refusal(folder, obstacles);

  for (const [name, content] of files) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  for (const [name, written] of earlier) {
    if (!current.has(name) && inspect(folder, name) === written) rmSync(path.join(folder, name));
  }
  writeFileSync(path.join(folder, RECORD), JSON.stringify({ format: 1, files: Object.fromEntries(current) }, null, 1));
}

/** The text of a file that an earlier run wrote into the folder, if it is there. */
export function readWritten(folder: string, name: string): string | undefined {
  const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  return isFolder && typeof inspect(folder, name) === "string"
    ? readFileSync(path.join(folder, name), "utf8")
    : undefined;
}

const ABSENT = Symbol("absent");
const OTHER = Symbol("not a plain file inside the folder");

/** The digest of what lies at `name`. Links are not followed, since they may lead out of the folder. */
function inspect(folder: string, name: string): string | symbol {
  const steps = name.split(/[\\/]/);
  let place = folder;
  for (const [i, step] of steps.entries()) {
    place = path.join(place, step);
    const stat = lstatSync(place, { throwIfNoEntry: false });
    if (!stat) return ABSENT;
    if (step === ".." || !(i < steps.length - 1 ? stat.isDirectory() : stat.isFile())) return OTHER;
  }
  return digest(readFileSync(place));
}

function readRecord(folder: string): Map<string, unknown> {
  const found = inspect(folder, RECORD);
  if (found === ABSENT) return new Map();
  if (found === OTHER) throw refusal(folder, [RECORD]);
  try {
    return new Map(Object.entries(JSON.parse(readFileSync(path.join(folder, RECORD), "utf8")).files));
  } catch {
    throw refusal(folder, [RECORD]);
  }
}

function refusal(folder: string, names: string[]): Error {
  const more = names.length > 5 ? ` and ${names.length - 5} more` : "";
  return new Error(
    `Nothing was written. ${folder} holds files that Weaklink did not write, or that were changed since: ` +
      `${names.slice(0, 5).join(", ")}${more}. Move them away, or give --out another folder.`,
  );
}
