// Small things that many views show.
import { describeEnd, escapeControls } from "@outkeep/core/browser";
import type { ComponentChildren } from "preact";
import type { Owned, Run } from "../api/types";

const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export const countOf = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** Like `escapeControls`, but line breaks and tabs are kept. */
export const escapeInLines = (text: string): string => text.replace(/[^\n\t]+/g, escapeControls);

export const audienceOf = ({ team, owner }: Owned): string => (team === null ? `only ${owner}` : `team ${team}`);

export function Time({ at, before }: { at: string; before?: string }) {
  const time = new Date(at);
  return (
    <time dateTime={at} title={at}>
      {before && `${before} `}
      {Number.isNaN(time.getTime()) ? at : MOMENT.format(time)}
    </time>
  );
}

/** Text from a record, which must not pass for something else by hidden characters. */
export function Code({ children }: { children: string }) {
  return <code>{escapeControls(children)}</code>;
}

export function Status({ of }: { of: Pick<Run, "exitCode" | "signal"> }) {
  const tone = of.exitCode === 0 ? "good" : of.exitCode === null && of.signal === null ? "" : "bad";
  return <span class={`badge ${tone}`}>{escapeControls(describeEnd(of))}</span>;
}

/** Names and values. A row without a value is left out. */
export function Facts({ rows }: { rows: Record<string, ComponentChildren> }) {
  return (
    <dl class="facts card">
      {Object.entries(rows).map(
        ([name, value]) =>
          value && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

export function Warnings({ of }: { of: string[] }) {
  if (of.length === 0) return null;
  return <p class="notice warn lines">{of.map(escapeControls).join("\n")}</p>;
}

/** Commands for the reader to type. */
export function Typed({ lines }: { lines: string[] }) {
  return <pre class="typed">{lines.join("\n")}</pre>;
}

/** The client takes plain HTTP to another machine only when told to. */
export function loginLine(): string {
  const isSafe = location.protocol === "https:" || /^(localhost|127(\.\d+){3}|\[::1\])$/.test(location.hostname);
  return `outkeep login ${isSafe ? "" : "--allow-http "}${location.origin}`;
}
