// The `weaklink` command. It is bundled to lib/cli/bin/, three folders below the package's root.
import { readFileSync } from "node:fs";
import path from "node:path";
import { HELP, readCommand } from "./arguments";
import { messageOf, UsageError } from "./errors";
import { readWritten, writeFolder } from "./folder";
import { withRisingVersion } from "./manifest-version";
import { fitToSite, readBuild } from "./site";
import { start } from "./start";

const root = path.join(__dirname, "../../..");

async function main(): Promise<void> {
  const command = readCommand(process.argv.slice(2));
  switch (command.name) {
    case "help":
      return console.log(HELP);
    case "version":
      return console.log(JSON.parse(readFileSync(path.join(root, "package.json"), "utf8")).version);
    case "start":
      return start(readBuild(root), command);
    case "stresses":
      return (await import(/* webpackChunkName: "stresses" */ "./stresses/stresses")).writeStresses(command);
    case "site": {
      const folder = path.resolve(command.out);
      writeFolder(folder, withRisingVersion(fitToSite(readBuild(root), command), readWritten(folder, "manifest.xml")));
      return console.log(`Wrote the site to ${folder}

1. Serve that folder at ${command.url}/ (the preview is its front page).
2. Have the host send "Access-Control-Allow-Origin: *" with functions.json.
3. Give ${path.join(folder, "manifest.xml")} to Excel. On the web: Home > Add-ins > More Settings > Upload My Add-in.

For Windows, Mac and a whole organization, see ${path.join(root, "docs/install.md")}`);
    }
  }
}

main().catch((error) => {
  const isUsage = error instanceof UsageError;
  console.error(`weaklink: ${messageOf(error)}${isUsage ? '\nSee "weaklink --help".' : ""}`);
  process.exitCode = isUsage ? 2 : 1;
});
