import { readdirSync } from "node:fs";
import { resolve } from "node:path";

const folder = resolve("web/locales/tasks");

/**
 * Makes the module `codetree:tasks` from the folder's files, so that a family's wording needs no registration.
 * @type {import("esbuild").Plugin}
 */
export const taskFamilies = {
  name: "task-families",
  setup(bundler) {
    bundler.onResolve({ filter: /^codetree:tasks$/ }, ({ path }) => ({ path, namespace: "families" }));
    bundler.onLoad({ filter: /./, namespace: "families" }, () => {
      const files = readdirSync(folder).sort();
      const imports = files.map((file, index) => `import family${index} from "./${file}";`);
      const list = files.map((_, index) => `family${index}`);
      return { contents: `${imports.join("\n")}\nexport default [${list}];`, resolveDir: folder };
    });
  },
};
