import { spawnSync } from "node:child_process";

/** The path of "chromium" or "firefox". Without it, its tests are skipped, which CI does not allow. */
export function findBrowser(name) {
  const path = spawnSync("scripts/find-browser.sh", [name], { encoding: "utf8" }).stdout.trim();
  if (!path && process.env.CI) throw new Error(`No ${name} was found. CI is set, so its tests must run.`);
  return path || undefined;
}

export const chromiumOptions = { executablePath: findBrowser("chromium"), args: ["--disable-quic"] };
