// An esbuild plugin. A folder imports from another through its index.ts, and in a bundle that would evaluate every
// file which the index names, at each start of each command. So such an import is pointed at the file that has the name.
import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

const IMPORT = /^import \{([^}]*)\} from "([^"]+)";/gm;
const EXPORT = /^export \{([^}]*)\} from "([^"]+)";/gm;

/** `a as b, type C, d` as [["a", "b"], ["d", "d"]]. */
const valuesIn = (list) =>
  list
    .split(",")
    .map((item) => item.trim())
    .filter((item) => item !== "" && !item.startsWith("type "))
    .map((item) => [item.split(" as ")[0], item.split(" as ").at(-1)]);

function indexOf(specifier, importer) {
  const [, name, folder = ""] = /^@outkeep\/(\w+)\/?(.*)/.exec(specifier) ?? [];
  if (name !== undefined) return resolve("packages", name, "src", folder, "index.ts");
  return specifier.startsWith(".") ? resolve(dirname(importer), specifier, "index.ts") : "";
}

function direct(statement, list, index) {
  if (!existsSync(index)) return statement;
  const offered = new Map();
  for (const [, names, file] of readFileSync(index, "utf8").matchAll(EXPORT)) {
    for (const [own, name] of valuesIn(names)) offered.set(name, { own, file: resolve(dirname(index), file) });
  }
  const imports = valuesIn(list).map(([name, local]) => {
    const { own, file } = offered.get(name) ?? { own: name, file: index };
    return `import { ${own} as ${local} } from ${JSON.stringify(file)};`;
  });
  return imports.join(" ");
}

export const directImports = {
  name: "direct-imports",
  setup(build) {
    build.onLoad({ filter: /\/packages\/\w+\/src\/.*\.ts$/ }, ({ path }) => ({
      loader: "ts",
      contents: readFileSync(path, "utf8").replace(IMPORT, (statement, list, specifier) =>
        direct(statement, list, indexOf(specifier, path)),
      ),
    }));
  },
};
