// Every npm script runs this first. It is plain CommonJS, so that an old Node gets as far as the message.
const range = require("../package.json").engines.node;

const rank = (version) => version.split(".").reduce((sum, part) => sum * 1000 + parseInt(part, 10), 0);

/** The range is made of `^x.y.z` and `>=x.y.z`, joined by `||`. */
const parts = range.split("||").map((part) => {
  const [, sign, first] = /^\s*(\^|>=)(\d+\.\d+\.\d+)\s*$/.exec(part);
  return { first, major: parseInt(first, 10), isOpen: sign === ">=" };
});

exports.isSupported = (version) =>
  parts.some(
    ({ first, major, isOpen }) => rank(version) >= rank(first) && (isOpen || parseInt(version, 10) === major),
  );

if (!exports.isSupported(process.versions.node)) {
  const named = parts.map(({ first, major, isOpen }) =>
    isOpen ? `${first} or later` : `${first} or a later ${major}`,
  );
  console.error(`This is Node ${process.versions.node}, on which the tools that build Backjump do not run.`);
  console.error(`They need Node ${named.join(", or ")}.`);
  console.error("Install one of these (https://nodejs.org), and run the command again.");
  process.exit(1);
}
