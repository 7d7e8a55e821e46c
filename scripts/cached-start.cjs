#!/usr/bin/env node
// Runs the bundle of this name in code/. V8's bytecode for it is kept in the user's cache folder, which spares each
// later start the parsing. The build makes one copy of this file for each bundle, and fills in the two values below.
const fs = require("node:fs");
const { Script } = require("node:vm");

const NAME = "@NAME@";
const CODE_HASH = "@HASH@";
const KEPT_MS = 30 * 86_400_000;

/** The cache only saves time, so none of its failures matters. */
function attempt(step) {
  try {
    return step();
  } catch {
    return undefined;
  }
}

function cacheFolder() {
  const { OUTKEEP_CACHE_DIR: own, XDG_CACHE_HOME: xdg, HOME: home } = process.env;
  return [own, xdg && `${xdg}/outkeep`, home && `${home}/.cache/outkeep`].find((path) => path?.startsWith("/"));
}

/** V8 accepts bytecode from another build of its version, and can crash on it. So the name tells Nodes apart. */
function cacheName() {
  const { size, mtimeMs } = fs.statSync(process.execPath);
  const hasFlags = process.execArgv.length > 0 || Boolean(process.env.NODE_OPTIONS);
  // Bytecode covers only the functions that ran, and each of outkeep's subcommands runs others.
  const subcommand = NAME === "outkeep" && /^[a-z]{1,12}$/.test(process.argv[2] ?? "") ? `-${process.argv[2]}` : "";
  const node = [process.version, process.arch, size, Math.floor(mtimeMs), ...(hasFlags ? ["flags"] : [])];
  return `${NAME}${subcommand}.${CODE_HASH}.${node.join("-")}.bytecode`;
}

/** Bytecode is code: it is run only if nobody else could have written it. */
const isPrivate = ({ uid, mode }) => uid === process.geteuid() && (mode & 0o022) === 0;

/** V8 does not check bytecode for damage. The file holds it twice, which is quicker to compare than a hash to load. */
function read(folder, file) {
  const stat = fs.lstatSync(file, { throwIfNoEntry: false });
  if (!stat?.isFile() || !isPrivate(stat) || !isPrivate(fs.statSync(folder))) return undefined;
  const both = fs.readFileSync(file);
  const first = both.subarray(0, both.length >> 1);
  return first.length > 0 && first.equals(both.subarray(first.length)) ? first : undefined;
}

/** Under sudo, HOME may be another user's, and must get no folder of root's. A missing HOME is not made. */
function makeFolder(folder, missingParents = 1) {
  const parent = folder.replace(/\/[^/]*$/, "");
  if (fs.existsSync(folder)) return;
  if (missingParents > 0) makeFolder(parent, missingParents - 1);
  if (fs.statSync(parent).uid === process.geteuid()) fs.mkdirSync(folder, 0o700);
}

function save(folder, file, script) {
  makeFolder(folder);
  if (!isPrivate(fs.statSync(folder))) return;
  const scratch = `${folder}/${process.pid}.bytecode`;
  try {
    const fd = fs.openSync(scratch, "wx", 0o600);
    const data = script.createCachedData();
    fs.writeFileSync(fd, Buffer.concat([data, data]));
    fs.closeSync(fd);
    fs.renameSync(scratch, file);
  } catch {
    fs.unlinkSync(scratch);
  }
  // What an earlier outkeep or Node has left. A file that is still in use is made again.
  for (const name of fs.readdirSync(folder).filter((each) => each.endsWith(".bytecode"))) {
    if (Date.now() - fs.lstatSync(`${folder}/${name}`).mtimeMs > KEPT_MS) fs.unlinkSync(`${folder}/${name}`);
  }
}

const folder = cacheFolder();
const file = folder && attempt(() => `${folder}/${cacheName()}`);
const cachedData = file && attempt(() => read(folder, file));
const filename = `${__dirname}/code/${NAME}.cjs`;
const script = new Script(fs.readFileSync(filename, "utf8"), { filename, cachedData });
// Only a run that did its usual work has compiled what the next one needs.
if (file && (!cachedData || script.cachedDataRejected) && !/^--(help|version)$/.test(process.argv.at(-1))) {
  process.on("exit", (code) => code === 0 && attempt(() => save(folder, file, script)));
}
script.runInThisContext()(exports, require, module, __filename, __dirname);
