import { Answer, type Command, ExitError } from "../program";

/** As in grep and diff, 1 is an answer, so every error must be 2. */
export function withTroubleAsTwo(command: Command): Command {
  return async (args) => {
    try {
      return await command(args);
    } catch (error) {
      throw error instanceof Answer ? error : new ExitError(2, error);
    }
  };
}
