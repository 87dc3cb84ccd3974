import { join } from "node:path";
import { parseArgs } from "node:util";
import { MAX_UNPACKED_BYTES } from "../workbook/share/limits";
import { CommandError, type Context, UsageError } from "./context";
import { readFile } from "./files";
import { serve } from "./serve";
import { share } from "./share";
import { manifestFor, siteUrl, writeSite } from "./site";

const TEXT = { type: "string" } as const;
const OPTIONS = {
  namespace: TEXT,
  strict: { type: "boolean" },
  url: TEXT,
  port: TEXT,
  cert: TEXT,
  key: TEXT,
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

type Options = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];

interface Command {
  operands: string[];
  about: string;
  /** For each option: the word for its value, and what it does. */
  options: { [Name in keyof Options]?: [value: string, about: string] };
  run(operands: string[], options: Options, context: Context): unknown;
}

const URL_OPTION: Command["options"] = { url: ["URL", "The HTTPS address at which the site is published. Required."] };

const COMMANDS: Record<string, Command> = {
  share: {
    operands: ["IN.xlsx", "OUT.xlsx"],
    about: `Write a copy that needs no add-in. IN may unpack to ${MAX_UNPACKED_BYTES / 1e6} MB at most.`,
    options: {
      strict: ["", "Write nothing if there is a warning, such as a cell in error."],
      namespace: ["NAME", "Freeze the functions of another add-in."],
    },
    run: ([input, output], options, context) => share(input, output, options, context),
  },
  manifest: {
    operands: [],
    about: "Print the manifest for a published site.",
    options: URL_OPTION,
    run: (_, { url }, { root, print }) => print(manifestFor(siteUrl(url), root).trimEnd()),
  },
  site: {
    operands: ["DIR"],
    about: "Write the static site, with its manifest, to a folder.",
    options: URL_OPTION,
    run: ([folder], { url }, context) => writeSite(folder, siteUrl(url), context),
  },
  serve: {
    operands: [],
    about: "Serve the add-in over HTTPS, to this machine only.",
    options: {
      port: ["PORT", "3000 if left out."],
      cert: ["FILE", "A certificate for localhost, in place of Microsoft's development one."],
      key: ["FILE", "That certificate's private key."],
    },
    run: (_, options, context) => serve(options, context),
  },
};

function helpFor(name: string): string {
  const { operands, about, options } = COMMANDS[name];
  const lines = Object.entries(options).map(
    ([option, [value, text]]) => `  ${`--${option} ${value}`.padEnd(18)}${text}`,
  );
  return [["supply-planner", name, ...operands].join(" "), `  ${about}`, ...lines].join("\n");
}

const HELP = [
  "Usage: supply-planner COMMAND [OPTIONS]",
  ...Object.keys(COMMANDS).map(helpFor),
  "supply-planner --help | --version",
].join("\n\n");

/** Runs a command line. Returns the exit code: 0, 1 if the command failed, or 2 if it was wrongly written. */
export async function runCommand(args: string[], context: Context): Promise<number> {
  let help = HELP;
  try {
    const [first] = args;
    if (Object.hasOwn(COMMANDS, first)) help = helpFor(first);
    const { values, positionals } = read(args);
    const [name, ...operands] = positionals;
    if (values.help || name === "help") context.print(help);
    else if (values.version) context.print(JSON.parse(readFile(join(context.root, "package.json")).toString()).version);
    else await commandFor(name, operands, values).run(operands, values, context);
    return 0;
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    context.warn(error instanceof UsageError ? `${error.message}\n\n${help}` : error.message);
    return error instanceof UsageError ? 2 : 1;
  }
}

function read(args: string[]): { values: Options; positionals: string[] } {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/ To specify a positional.*/s, ""));
  }
}

function commandFor(name: string | undefined, operands: string[], options: Options): Command {
  if (name === undefined) throw new UsageError("A command is needed.");
  if (!Object.hasOwn(COMMANDS, name)) throw new UsageError(`There is no command "${name}".`);
  const command = COMMANDS[name];
  const stray = Object.keys(options).find((option) => !Object.hasOwn(command.options, option));
  if (stray) throw new UsageError(`${name} has no option --${stray}.`);
  if (operands.length !== command.operands.length || operands.includes("")) {
    throw new UsageError(`${name} takes ${command.operands.join(" and ") || "only options"}.`);
  }
  return command;
}
