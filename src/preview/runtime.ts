// Stands in for Excel's custom functions runtime, so that the preview runs the add-in's own functions.js.
import type { Value } from "../input/cell";

export interface Declaration {
  id: string;
  name: string;
  description: string;
  parameters: { name: string; description: string; optional?: boolean }[];
}

export class FunctionError {
  constructor(
    readonly code: "#VALUE!" | "#N/A",
    readonly message: string,
  ) {}
}

export type Argument = (Value | null)[][] | null;

export interface AddInFunction extends Declaration {
  call(args: Argument[]): Promise<(Value | FunctionError)[][]>;
}

type Associated = (...args: unknown[]) => ReturnType<AddInFunction["call"]>;

/** The add-in's functions, each named as a user types it. */
export async function loadFunctions(prefix: string): Promise<AddInFunction[]> {
  const associated = new Map<string, Associated>();
  Object.assign(globalThis, {
    CustomFunctions: {
      associate: (id: string, body: Associated) => associated.set(id, body),
      Error: FunctionError,
      ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    },
  });
  const [declarations] = await Promise.all([loadDeclarations(), loadScript("functions.js")]);
  return declarations.map((declared) => {
    const body = associated.get(declared.id);
    if (!body) throw new Error(`functions.js does not define ${declared.id}.`);
    return {
      ...declared,
      name: prefix ? `${prefix}.${declared.name}` : declared.name,
      call: (args) =>
        body(...declared.parameters.map((_, i) => args[i] ?? null), {}).catch((error: unknown) => [
          [error instanceof FunctionError ? error : new FunctionError("#VALUE!", String(error))],
        ]),
    };
  });
}

async function loadDeclarations(): Promise<Declaration[]> {
  const response = await fetch("functions.json", { cache: "no-cache" });
  if (!response.ok) throw new Error("functions.json did not load.");
  return ((await response.json()) as { functions: Declaration[] }).functions;
}

function loadScript(src: string): Promise<unknown> {
  return new Promise((onload, reject) => {
    const onerror = () => reject(new Error(`${src} did not load.`));
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}
