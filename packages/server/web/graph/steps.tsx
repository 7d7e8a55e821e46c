import { escapeControls, type PictureNode } from "@outkeep/core/browser";
import type { SharedLineage } from "../api/types";
import { CommandHead } from "../parts/command-list";
import { Code } from "../parts/values";
import type { Shown, Step } from "./picture";

function FileLink({ node: { label, href, marks, tone }, isGuess }: { node: PictureNode; isGuess: boolean }) {
  const remarks = [...(isGuess ? ["a probable input"] : []), ...(tone === "source" ? ["a source"] : []), ...marks];
  return (
    <dd>
      <a href={href} aria-current={tone === "asked" ? "true" : undefined}>
        <Code>{label}</Code>
      </a>
      {remarks.length > 0 && <small> ({escapeControls(remarks.join("; "))})</small>}
    </dd>
  );
}

/** All that the drawing shows, as a list of the commands in the order in which they ran. */
export function Steps({ lineage: { files, commands }, nodes }: { lineage: SharedLineage; nodes: Shown["nodes"] }) {
  function filesOf(step: Step, side: "inputs" | "outputs") {
    const links = [...new Set(step[side])].flatMap((place) => {
      const node = files[place] && nodes.get(files[place]);
      const isGuess = side === "inputs" && Boolean(step.probable?.includes(place));
      return node ? [<FileLink key={place} node={node} isGuess={isGuess} />] : [];
    });
    if (links.length === 0) return null;
    return (
      <div>
        <dt>{side === "inputs" ? "Used" : "Made"}</dt>
        {links}
      </div>
    );
  }
  return (
    <ol class="list card steps" aria-label="Steps, the oldest first">
      {commands.map((step) => (
        <li key={step.id}>
          <CommandHead of={step} />
          <dl>
            {filesOf(step, "inputs")}
            {filesOf(step, "outputs")}
          </dl>
          {/* The badge has the first mark of a command that failed. */}
          {nodes
            .get(step)
            ?.marks.slice(step.exitCode === 0 ? 0 : 1)
            .map((mark) => (
              <p key={mark} class="remark">
                {escapeControls(mark)}
              </p>
            ))}
        </li>
      ))}
    </ol>
  );
}
