/** What a command needs from its surroundings. */
export interface Context {
  /** The package's folder, with manifest.xml and dist/. */
  root: string;
  /** Write a line to standard output, and to standard error. */
  print(text: string): void;
  warn(text: string): void;
}

/** A command that cannot be carried out. The message is for the user. */
export class CommandError extends Error {
  override readonly name: string = "CommandError";
}

/** A command that is wrongly written. */
export class UsageError extends CommandError {
  override readonly name = "UsageError";
}
