// A temporary PostgreSQL cluster, for the tests and the benchmarks. It listens only on a socket in its own folder.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync } from "node:fs";
import { join } from "node:path";

function programsFolder() {
  const debian = "/usr/lib/postgresql";
  const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => b - a) : [];
  const folders = [
    ...versions.map((version) => join(debian, version, "bin")),
    ...["/opt/homebrew", "/usr/local"].map((prefix) => `${prefix}/opt/postgresql@17/bin`),
    ...process.env.PATH.split(":"),
  ];
  const folder = folders.find((candidate) => existsSync(join(candidate, "initdb")));
  if (folder === undefined) throw new Error("PostgreSQL is not installed: run sh scripts/test-tools.sh");
  return folder;
}

/** PostgreSQL refuses to run as root. */
function unprivileged() {
  if (process.getuid() !== 0) return {};
  const [uid, gid] = ["-u", "-g"].map((flag) => Number(execFileSync("id", [flag, "nobody"])));
  return { uid, gid };
}

// The end of stdin stops the cluster, so it goes even when its owner is killed. A locale that is not C, as most
// real databases have, shows a query that counts on the order of bytes.
const KEEPER = `
trap 'pg_ctl stop -s -m immediate; cd /; rm -rf "$FOLDER"' EXIT
trap 'exit 1' PIPE TERM
set -e
initdb --no-sync -A trust -U outkeep -E UTF8 --locale=C --locale-provider=icu --icu-locale=en-US >/dev/null
pg_ctl start -s -l log -o "-k $FOLDER -c listen_addresses= -c max_connections=300 $SETTINGS"
echo ready
while read -r verb; do pg_ctl "$verb" -s -l log; echo done; done`;

/** With `durable`, it syncs to disk as a real one does. `url` names its first database, from which others are made. */
export async function startPostgres({ durable = false } = {}) {
  const PATH = `${programsFolder()}:/usr/bin:/bin`;
  const user = unprivileged();
  // A socket's path must be short, and the user must be able to reach it.
  const folder = mkdtempSync("/tmp/outkeep-pg-");
  if (user.uid !== undefined) chownSync(folder, user.uid, user.gid);
  const env = { PATH, FOLDER: folder, PGDATA: join(folder, "data"), SETTINGS: durable ? "" : "-c fsync=off" };
  const keeper = spawn("sh", ["-c", KEEPER], {
    ...user,
    env,
    cwd: folder,
    detached: true,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const exited = once(keeper, "exit");
  async function answer() {
    const isAlive = await Promise.race([once(keeper.stdout, "data").then(() => true), exited.then(() => false)]);
    if (!isAlive) throw new Error("PostgreSQL did not start");
  }
  await answer();
  return {
    url: `postgres://outkeep:database-password@localhost/postgres?host=${folder}`,
    restart() {
      keeper.stdin.write("restart\n");
      return answer();
    },
    async stop() {
      keeper.stdin.end();
      await exited;
    },
  };
}
