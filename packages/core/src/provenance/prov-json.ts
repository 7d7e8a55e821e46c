// A lineage in W3C PROV-JSON.
import { usersPatterns } from "../history";
import { builtin, encodeBytes, RAW_BYTE } from "../system";
import { escapeControls, maskText } from "../text";
import type { Lineage, LineageCommand, LineageFile } from "./lineage/graph";

/** What is undefined is left out when it is written. */
type Attributes = Record<string, unknown>;
type Section = Record<string, Attributes>;

/** Other readers cannot take our stand-ins for bytes that are not UTF-8. */
const readable = (text: string): string => (RAW_BYTE.test(text) ? escapeControls(text) : text);
const qualified = (name: string): Attributes => ({ $: name, type: "prov:QUALIFIED_NAME" });
const whole = (value: number | null): Attributes | undefined =>
  value === null ? undefined : { $: String(value), type: "xsd:long" };
const some = (values: readonly string[] = []): readonly string[] | undefined =>
  values.length > 0 ? values : undefined;

/** The same thing has the same name in every document, so that documents can be merged. */
function nameOf(kind: string, ...parts: unknown[]): string {
  const hash = builtin("node:crypto").createHash("sha256");
  return `outkeep:${kind}-${hash
    .update(encodeBytes(parts.join("\0")))
    .digest("hex")
    .slice(0, 20)}`;
}

const entityName = ({ path, sha256, madeBy }: LineageFile): string => nameOf("file", path, sha256, madeBy);

function entityOf(file: LineageFile): Attributes {
  return {
    "prov:type": qualified(file.link === undefined ? "outkeep:File" : "outkeep:Link"),
    "prov:label": readable(file.path.slice(file.path.lastIndexOf("/") + 1)),
    "prov:location": readable(file.path),
    "outkeep:size": whole(file.size),
    "outkeep:sha256": file.sha256 ?? undefined,
    "outkeep:md5": file.md5,
    "outkeep:target": file.link && readable(file.link),
    "outkeep:madeAs": file.madeAs && readable(file.madeAs),
    "outkeep:status": file.status,
  };
}

function activityOf(command: LineageCommand, mask: (text: string) => string): Attributes {
  const { start, durationMs, variables = {}, failedStages } = command;
  return {
    "prov:type": qualified("outkeep:Command"),
    "prov:label": mask(command.line),
    "prov:startTime": start,
    "prov:endTime": new Date(Date.parse(start) + durationMs).toISOString(),
    "prov:location": readable(command.cwd),
    "outkeep:owner": command.owner,
    "outkeep:host": command.host,
    "outkeep:exitCode": whole(command.exitCode),
    "outkeep:signal": command.signal ?? undefined,
    "outkeep:traced": command.traced,
    "outkeep:readsUnseen": command.readsUnseen,
    "outkeep:variable": some(Object.entries(variables).map(([name, value]) => mask(`${name}=${value}`))),
    "outkeep:withheld": some(command.withheld),
    "outkeep:failedStage": some(failedStages?.map((stage) => `${stage.exitCode} ${mask(stage.command)}`)),
    "outkeep:note": some(command.notes.map(mask)),
  };
}

/** Files are entities, commands are activities, and users are agents. Commands are masked. */
export function provOf(
  { files, commands }: Lineage,
  isShown: (file: LineageFile) => boolean,
  patterns = usersPatterns(),
): Record<string, unknown> {
  const mask = (text: string): string => readable(maskText(text, patterns).text);
  const sections: Record<string, Section> = {};
  let relations = 0;
  const add = (section: string, attributes: Attributes, name = `_:r${++relations}`): void => {
    sections[section] ??= {};
    sections[section][name] = attributes;
  };
  const shown = files.map((file, place) => (place === 0 || isShown(file) ? file : undefined));
  for (const file of shown) if (file) add("entity", entityOf(file), entityName(file));
  for (const command of commands) {
    const { id, user, host, inputs, outputs, probable } = command;
    const [activity, agent] = [`outkeep:command-${id}`, nameOf("user", user, host)];
    add("activity", activityOf(command, mask), activity);
    add("agent", { "prov:type": qualified("prov:Person"), "prov:label": readable(`${user}@${host}`) }, agent);
    add("wasAssociatedWith", { "prov:activity": activity, "prov:agent": agent });
    for (const place of inputs) {
      const file = shown[place];
      const guess = probable?.includes(place) ? "probable input" : undefined;
      if (file) add("used", { "prov:activity": activity, "prov:entity": entityName(file), "outkeep:guess": guess });
    }
    for (const file of outputs.flatMap((place) => shown[place] ?? [])) {
      const entity = entityName(file);
      const guess = file.guessedMaker ? "probable maker" : undefined;
      // An entity has one generation, so each of several candidates is only an influence.
      if (file.candidates)
        add("wasInfluencedBy", {
          "prov:influencee": entity,
          "prov:influencer": activity,
          "outkeep:guess": "candidate maker",
        });
      else add("wasGeneratedBy", { "prov:entity": entity, "prov:activity": activity, "outkeep:guess": guess });
    }
  }
  return { prefix: { outkeep: "urn:outkeep:" }, ...sections };
}
