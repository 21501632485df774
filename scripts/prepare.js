// Builds the package after an install. For `npm install --global` from git, as pre-commit runs it, npm installs no tools first.
import { execSync } from "node:child_process";
import fs from "node:fs";

if (!fs.existsSync("node_modules/esbuild")) {
  execSync("npm ci --global=false --include=dev --ignore-scripts --no-audit", { stdio: "inherit" });
}
await import("./build.js");
