import { describeDuration, escapeControls } from "@outkeep/core/browser";
import type { Summary } from "../api/types";
import { commandUrl } from "../urls";
import { audienceOf, Code, Status, Time } from "./values";

/** Who ran a command, where and when. */
export function Byline({ of }: { of: Summary }) {
  return (
    <p class="meta">
      <span>
        <b>{of.owner}</b> on {escapeControls(of.host)}
      </span>
      <Time at={of.start} />
      <span>{describeDuration(of.durationMs)}</span>
      <span>{audienceOf(of)}</span>
    </p>
  );
}

export function CommandHead({ of }: { of: Summary }) {
  return (
    <div class="row">
      <div>
        <a class="line" href={commandUrl(of.id)}>
          <Code>{of.line || "(an empty command)"}</Code>
        </a>
        <Byline of={of} />
      </div>
      <Status of={of} />
    </div>
  );
}

export function CommandList({ commands }: { commands: Summary[] }) {
  return (
    <ul class="list card">
      {commands.map((command) => (
        <li key={command.id}>
          <CommandHead of={command} />
        </li>
      ))}
    </ul>
  );
}
