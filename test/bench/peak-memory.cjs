// Loaded before a program, to say how much memory it took. `measureNode` reads the line.
process.on("exit", () => require("node:fs").writeSync(2, `\npeak ${process.resourceUsage().maxRSS}\n`));
