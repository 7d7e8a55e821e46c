import type { Command } from "./command";
import { OPTIONS } from "./options";

const table = (rows: string[][]) => rows.map(([left = "", right]) => `  ${left.padEnd(25)}${right}`).join("\n");

export function helpText(commands: Record<string, Command>): string {
  const usersOf = (option: string) =>
    Object.keys(commands).filter((name) => commands[name]?.options?.some((own) => own === option));
  const options = Object.entries(OPTIONS).map(([name, option]) => {
    const users = usersOf(name).join(", ");
    return [
      `--${name} ${"value" in option ? option.value : ""}`,
      users === "" ? option.help : `${users}: ${option.help}`,
    ];
  });
  return `Usage: outkeep-server [COMMAND] [OPTIONS]

outkeep's shared server: any file's history, for a whole team, in a browser.

Commands:
${table(Object.entries(commands).map(([name, { operands, help }]) => [[name, ...operands].join(" "), help]))}

Options:
${table(options)}

OUTKEEP_SERVER_DATA, OUTKEEP_SERVER_DATABASE and OUTKEEP_SERVER_URL stand in for --data, --database and --url.`;
}
