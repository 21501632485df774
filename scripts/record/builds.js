// Runs the real generators. A link that would fail a build is sent to /dead instead, so that the others can be seen.
import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { imageOf } from "./sample-sites.js";

const PACKAGES = {
  "@astrojs/starlight": "0.43.1",
  "@docusaurus/core": "3.10.2",
  "@docusaurus/faster": "3.10.2",
  "@docusaurus/plugin-client-redirects": "3.10.2",
  "@docusaurus/preset-classic": "3.10.2",
  "@vuepress/markdown": "2.0.0-rc.33",
  astro: "7.4.1",
  docsify: "5.0.0",
  "docsify-4": "npm:docsify@4.13.1",
  jsdom: "26.1.0",
  react: "19.3.1",
  "react-dom": "19.3.1",
  vitepress: "1.6.4",
};

/** Astro tries `./a.png` after `a.png` has failed, so that failure must be let through. */
const deadImages = (triesBeside) => `vite: { plugins: [{
  name: "dead-images",
  enforce: "post",
  resolveId(id, importer) {
    const isBeside = ${triesBeside} && importer && fs.existsSync(importer.replace(/[^/]*$/, id));
    return id.includes(".png") && !isBeside ? process.cwd() + "/dead.png" + id.replace(/^[^?]*/, "") : null;
  },
}] }`;

const JEKYLL_PLUGIN = `Jekyll::Tags::Link.prepend(Module.new do
  def render(context)
    super
  rescue ArgumentError
    "/dead"
  end
end)`;

/** Adds settings to a configuration that is a program. */
const withSettings = (files, name, settings) => ({
  [name]: files[name].replace("export default {", () => `import fs from "node:fs";\nexport default { ${settings},`),
  "dead.png": imageOf(""),
});

const BUILDS = {
  mkdocs: { version: "mkdocs --version", command: "mkdocs build --quiet --site-dir out" },
  docusaurus: {
    version: `echo ${PACKAGES["@docusaurus/core"]}`,
    command: "docusaurus build --no-minify --out-dir out",
    extraFiles: (files) =>
      withSettings(
        files,
        "docusaurus.config.mjs",
        `onBrokenLinks: "ignore", onBrokenAnchors: "ignore",
        markdown: { hooks: { onBrokenMarkdownLinks: "ignore", onBrokenMarkdownImages: () => "pathname:///dead" } }`,
      ),
  },
  vitepress: {
    version: `echo ${PACKAGES.vitepress}`,
    command: "vitepress build --outDir out",
    extraFiles: (files) => withSettings(files, ".vitepress/config.js", `ignoreDeadLinks: true, ${deadImages(false)}`),
  },
  starlight: {
    version: `echo ${PACKAGES["@astrojs/starlight"]}`,
    command: "astro build --outDir out",
    extraFiles: (files) =>
      withSettings(
        files,
        "astro.config.mjs",
        `image: { service: { entrypoint: "astro/assets/services/noop" } }, ${deadImages(true)}`,
      ),
  },
  hugo: {
    version: "hugo version",
    command: "HUGO_REFLINKSERRORLEVEL=WARNING HUGO_REFLINKSNOTFOUNDURL=/dead hugo --destination out",
  },
  mdbook: { version: "mdbook --version", command: "mdbook build --dest-dir out" },
  jekyll: {
    version: "jekyll --version",
    command: "JEKYLL_NO_BUNDLER_REQUIRE=1 jekyll build --quiet --destination out",
    extraFiles: () => ({ "_plugins/dead.rb": JEKYLL_PLUGIN }),
  },
  pandoc: { command: 'mkdir out && for file in *.md; do pandoc "$file" -o "out/$(basename "$file" .md).html"; done' },
  myst: { command: "sphinx-build --quiet . out" },
  script: { command: "node render.mjs" },
};

export class Workshop {
  #folder;

  /** The npm packages are installed in `folder`, and the sites are built below it. */
  constructor(folder) {
    this.#folder = path.resolve(folder);
    this.write("", { "package.json": JSON.stringify({ private: true, dependencies: PACKAGES }) });
    this.run("npm install --ignore-scripts --no-audit --no-fund");
  }

  write(name, files) {
    const root = path.join(this.#folder, name);
    if (name) fs.rmSync(root, { recursive: true, force: true });
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
      fs.writeFileSync(path.join(root, file), content);
    }
    return root;
  }

  run(command, cwd = this.#folder) {
    const PATH = path.join(this.#folder, "node_modules/.bin") + path.delimiter + process.env.PATH;
    const env = {
      ...process.env,
      PATH,
      ASTRO_TELEMETRY_DISABLED: "1",
      DOCUSAURUS_NO_PERSISTENT_CACHE: "1",
      NO_UPDATE_NOTIFIER: "1",
    };
    return execSync(command, { cwd, env, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 28 });
  }

  versionOf(flavor) {
    return /\d+\.\d+\.\d+/.exec(this.run(BUILDS[flavor].version))[0];
  }

  /** Returns the folder of the built site. */
  build(flavor, name, files) {
    const { command, extraFiles } = BUILDS[flavor];
    const root = this.write(`sites/${name.replace(/\W+/g, "-")}`, { ...files, ...extraFiles?.(files) });
    this.run(command, root);
    return path.join(root, "out");
  }
}
