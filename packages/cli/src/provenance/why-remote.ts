import { type Lineage, scriptOf, type View } from "@outkeep/core/provenance";
import { loadSharing, type RemoteCommand } from "@outkeep/core/sharing";
import { formatPage } from "./shared-formats";

type Fetched = ReadonlyMap<string, RemoteCommand>;

/** No path is shown as relative, since a folder of the same name on this machine is another folder. */
export const remoteView = (all: boolean): View => ({ cwd: "/", all, isRemote: true });

function script(lineage: Lineage, view: View, fetched: Fetched): string {
  const get = (id: string) => fetched.get(id)?.record;
  return scriptOf(lineage, view, { get, records: () => [], sharePaths: () => true, wasRead: () => undefined });
}

function page(lineage: Lineage, view: View, fetched: Fetched): string {
  return formatPage(lineage, view, "", ({ id }) => {
    const output = fetched.get(id)?.output ?? "[not sent]";
    return output.trimEnd() || "[it printed nothing]";
  });
}

/** These formats need more than the lineage, which comes from the server in place of the store. */
export async function formatFromServer(format: "sh" | "html", lineage: Lineage, view: View): Promise<string> {
  const { connect, fetchCommands } = loadSharing();
  return (format === "sh" ? script : page)(lineage, view, await fetchCommands(connect(), lineage));
}
