import { execFileSync } from "node:child_process";

export const onPath = (command) => execFileSync("sh", ["-c", 'command -v "$0"', command], { encoding: "utf8" }).trim();

export const chromiumOptions = { executablePath: onPath(process.env.CHROMIUM ?? "chromium"), args: ["--disable-quic"] };
