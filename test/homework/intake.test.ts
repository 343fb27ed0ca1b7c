import fc from "fast-check";
import { strToU8, zipSync, zlibSync } from "fflate";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { fragmentFor } from "../../src/derivation/fragment.ts";
import { linksIn } from "../../src/homework/intake/links.ts";
import { readUploads } from "../../src/homework/intake/read-uploads.ts";
import { unzip, ZIP_LIMITS } from "../../src/homework/intake/zip.ts";

const documentOf = (seed) =>
  JSON.stringify({
    format: "backjump",
    title: `${seed}`,
    steps: Array.from({ length: 40 }, (_, i) => (i * i * 7919 + seed) % 1009),
  });
const fragmentOf = (seed) => fragmentFor(zlibSync(strToU8(documentOf(seed))));
const urlOf = (seed) => `https://example.org/backjump/${fragmentOf(seed)}`;
const OWN = 999_999;
const read = (uploads) => readUploads(uploads, { isOwn: (text) => text === fragmentOf(OWN) });
const file = (path, text) => ({ path, bytes: typeof text === "string" ? strToU8(text) : text });
const zip = (files, options) =>
  zipSync(Object.fromEntries(files.map(({ path, bytes }) => [path, bytes])), options);
const pairs = (received) =>
  received.flatMap(({ student, works }) => works.map(({ text }) => [student, text]));
const causes = (received) =>
  received.flatMap(({ student, unreadable }) => unreadable.map(({ cause }) => [student, cause]));
const wrap = (text, width, gap) => text.match(new RegExp(`.{1,${width}}`, "g")).join(gap);
const base64 = (text) => Buffer.from(text).toString("base64");
const mail = (name, body, subject = "Sheet 1", type = "text/plain; charset=utf-8") =>
  `From: =?utf-8?B?${base64(name)}?= <s@example.org>\r\nSubject: ${subject}\r\nContent-Type: ${type}\r\n\r\n${body}\r\n`;
const mailWith = (name, type, contents, subject) =>
  mail(
    name,
    `--b\r\n\r\nAttached.\r\n--b\r\nContent-Type: ${type}\r\nContent-Transfer-Encoding: base64\r\n\r\n${base64(contents)}\r\n--b--`,
    subject,
    "multipart/mixed; boundary=b",
  );

const safelink = (url) =>
  `https://eur01.safelinks.protection.outlook.com/?url=${encodeURIComponent(url)}&data=05%7C01&reserved=0`;
const google = (url) => `https://www.google.com/url?q=${encodeURIComponent(url)}&sa=D`;
const REDIRECTS = [
  (url) => url,
  safelink,
  google,
  (url) => safelink(google(url)),
  (url) =>
    `https://urldefense.proofpoint.com/v2/url?u=${url.replace(/[-_:#=]/g, (c) => `-${c.charCodeAt(0).toString(16).toUpperCase()}`).replaceAll("/", "_")}&d=Dw`,
  (url) => `https://urldefense.com/v3/__${url.replace("#", "*")}__;Iw!!Ab!cd$`,
];
const MANGLINGS = [
  (url) => url,
  (url, width) => wrap(url, width, "\r\n"),
  (url, width) => `> ${wrap(url, width, "\n> > ")}`,
  (url, width) =>
    url
      .split(/(?<==)/)
      .map((part) => wrap(part, width, "=\r\n").replace(/=$/, "=3D"))
      .join(""),
  (url) => url.replaceAll("&", "&amp;").replaceAll("=", "&#61;"),
  (url) => JSON.stringify(url).replaceAll("/", "\\/").replaceAll("=", "\\u003d"),
];

test("a link is found whole behind every redirect, however it is wrapped or escaped", () => {
  for (const redirect of REDIRECTS)
    for (const mangle of MANGLINGS)
      for (let width = 20; width < 80; width += 3)
        expect(
          linksIn(`See\n${mangle(redirect(urlOf(width)), width)}\nBest wishes`),
          `${redirect} ${mangle} ${width}`,
        ).toEqual([{ fragment: fragmentOf(width), isWhole: true }]);
});

const page = ({ url }) =>
  `<!DOCTYPE html><html><body><p>For&nbsp;${urlOf(OWN)}</p><p>${wrap(url, 60, "<br>").replaceAll("&", "&amp;")}</p></body></html>`;
const prose = ({ url, mangle }) => `Hello,\nfor ${urlOf(OWN)}\nI have\n${mangle(url, 72)}\nThanks`;
const canvasName = (name) => name.toLowerCase().replace(/[^\p{L}]/gu, "");
const each = (toFile) => (students) => students.map((student) => file(...toFile(student)));
const moodle = (gap) => [
  each((s) => [`${s.name}_${s.id}_assignsubmission_file${gap}work.txt`, prose(s)]),
  each((s) => [`${s.name}_${s.id}_assignsubmission_onlinetext${gap}onlinetext.html`, page(s)]),
  each((s) => [
    `${s.name}_${s.id}_assignsubmission_file${gap}all.zip`,
    zip([file("Eve_1_assignsubmission_file/a.txt", `Eve\t${s.url}`)]),
  ]),
];
const ENCODINGS = [
  (text) => text,
  (text) => `\ufeff${text}`,
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(text, "latin1"),
];
const table =
  (header, toRow) =>
  (students, { delimiter, encode }) => [
    file("class.csv", encode(Papa.unparse([...header, ...students.map(toRow)], { delimiter }))),
  ];
const LAYOUTS = [
  ...[
    ...["/", "_/", "_"].flatMap(moodle),
    each((s) => [`${s.id}.eml`, mail(s.name, prose(s))]),
    each((s) => [`${s.id}.eml`, mail(s.name, page(s), "Re: Sheet 1", "text/html")]),
    each((s) => [
      `${s.id}.eml`,
      mailWith(s.name, "text/plain; name=a.txt\r\nContent-Disposition: attachment", s.url),
    ]),
    each((s) => [`${s.id}.eml`, mailWith("Tutor", "message/rfc822", mail(s.name, s.url), "Fwd: Sheet 1")]),
    (students) =>
      students.flatMap((s) => [
        file(`${s.id}/submission_metadata.json`, JSON.stringify({ users: [{ name: s.name }] })),
        file(`${s.id}/submission/a.txt`, s.url),
      ]),
    table([], (s) => [s.name, s.url]),
    table([], (s) => [s.url, s.name]),
    table([], (s) => [s.name, urlOf(OWN), s.url]),
    table([["Sheet 1"], [], ["Link", "Remark", "Name"]], (s) => [prose(s), "see Eve", s.name]),
    table([["ID", "Vollständiger Name", "Status", "Texteingabe online"]], (s) => [
      `Teilnehmer/in${s.id}`,
      s.name,
      "",
      page(s),
    ]),
    (students) => [
      file("pasted", students.map((s) => `${s.name}\t${wrap(urlOf(s.id), 70, "\n")}`).join("\n")),
    ],
    (students) => [
      file(
        "class.html",
        `<table>${students.map((s) => `<tr><td>${s.name}<td><a href="${s.url}">work</a>`).join("")}</table>`,
      ),
    ],
  ].map((files) => ({ files, nameOf: (name) => name })),
  ...[
    each((s) => [
      `submissions/${canvasName(s.name)}_LATE_${s.id}_98765_Eve_1_assignsubmission_file_a.txt`,
      prose(s),
    ]),
    each((s) => [`${canvasName(s.name)}_${s.id}_text.html`, page(s)]),
    each((s) => [
      `${canvasName(s.name)}_${s.id}_link.html`,
      `<html><meta http-equiv="Refresh" content="0; url=${s.url}"><a href="${s.url}">Go</a>`,
    ]),
  ].map((files) => ({ files, nameOf: canvasName })),
  // In these, nothing says for certain whose a link is.
  ...[
    (students) => [file("pasted", students.map((s) => `${s.name}\n${s.url}`).join("\n"))],
    (students) => [
      file(
        "pasted",
        [students.map((s) => s.name), students.map((s) => s.url)].map((row) => row.join("\t")).join("\n"),
      ),
    ],
    each((s) => [
      `${s.id}.eml`,
      mail(
        "Tutor",
        `---------- Forwarded message ---------\nFrom: ${s.name} <t@example.org>\n\n${s.url}`,
        "Fwd: Sheet 1",
      ),
    ]),
    each((s) => [
      `${s.id}.eml`,
      mail("Tutor", `Good.\n\nOn Monday, ${s.name} <t@example.org> wrote:\n> ${s.url}`, "Re: Sheet 1"),
    ]),
    each((s) => [`hw_1_${s.id}_work.txt`, s.url]),
  ].map((files) => ({ files, nameOf: () => undefined })),
];
const PACKINGS = [
  (files) => files,
  (files) => files.map(({ path, bytes }) => file(`Downloads\\Logic\\${path}`, bytes)),
  (files) => [
    file("class.zip", zip([...files, ...files.map(({ path }) => file(`__MACOSX/._${path}`, "\0"))])),
  ],
  (files) => [file("outer.zip", zip([file("inner.zip", zip(files))]))],
];

test("in every layout, no student's work gets another's name, and none is lost", async () => {
  const student = fc.record({
    id: fc.integer({ min: 2, max: 99_999 }),
    name: fc.constantFrom(
      "Ada Byron",
      "Byron, Ada",
      "Jürgen Groß",
      "Zoé O'Neil",
      'Al "Bo" Cy',
      "Team 3-Li Wu",
      "Émile",
    ),
    redirect: fc.constantFrom(...REDIRECTS),
    mangle: fc.constantFrom(...MANGLINGS.slice(0, 2)),
  });
  const students = fc.uniqueArray(student, { minLength: 1, maxLength: 5, selector: ({ id }) => id });
  const form = fc.record({
    delimiter: fc.constantFrom(",", ";", "\t", "|"),
    encode: fc.constantFrom(...ENCODINGS),
    pack: fc.constantFrom(...PACKINGS),
  });
  for (const [seed, { files, nameOf }] of LAYOUTS.entries())
    await fc.assert(
      fc.asyncProperty(students, form, async (drawn, form) => {
        const given = drawn.map((s) => ({ ...s, url: s.redirect(urlOf(s.id)) }));
        const received = await read(form.pack(files(given, form)));
        expect(pairs(received), `layout ${seed}`).toEqual(
          given.map((s) => [nameOf(s.name), fragmentOf(s.id)]),
        );
        expect(received.filter(({ works }) => works.length > 1)).toEqual([]);
      }),
      { seed, numRuns: 8, endOnFailure: true },
    );
});

test("a student's files and worksheet row come together, with the platform's ids", async () => {
  const received = await read([
    file("Ada_7_assignsubmission_file/a.json", documentOf(1)),
    file("Ada_7_assignsubmission_file/b.pdf", "%PDF-1.4"),
    file(
      "w.csv",
      `Identifier,Full name,Email address,Status,Group,Online text\nParticipant 7,Ada,a@example.org,Submitted - 2 hours late,T,${urlOf(2)}\nParticipant 8,Bo,,No submission,T,`,
    ),
    file("cy_LATE_12_345_a.json", documentOf(3)),
    file("anon_x9Yz1_text.html", `<p>${documentOf(4).replaceAll('"', "&quot;")}</p>`),
  ]);
  expect(received.map(({ ids }) => ids)).toEqual([
    { moodleParticipant: "7", moodleGroup: "T", email: "a@example.org", late: true },
    { canvasUser: "12", late: true },
    { canvasAnonymous: "x9Yz1" },
  ]);
  expect(pairs(received).map(([, text]) => text)).toEqual([
    documentOf(1),
    fragmentOf(2),
    documentOf(3),
    documentOf(4),
  ]);
  expect(causes(received)).toEqual([["Ada", expect.stringContaining("PDF")]]);
});

test("rows without work keep their names, and shift no others", async () => {
  const text = `Ada\t\nBo\t${urlOf(1).slice(0, -9)}\nCy\t${urlOf(2)}\nDi\t${urlOf(OWN)}\n\t${urlOf(3)}`;
  const received = await read([{ path: "pasted", text }]);
  expect(pairs(received)).toEqual([
    ["Cy", fragmentOf(2)],
    [undefined, fragmentOf(3)],
  ]);
  expect(causes(received)).toEqual([
    ["Ada", "this row holds no link"],
    ["Bo", expect.stringContaining("damaged")],
    ["Di", expect.stringContaining("exercise itself")],
  ]);
});

test.each([
  `"Ada,${urlOf(1)}\nBo,${urlOf(2)}`,
  `Ada,${urlOf(1)},Bo,${urlOf(2)}`,
  `Ada ${urlOf(1)} Bo ${urlOf(2)}`,
])("doubtful row %# stays untied", async (text) => {
  expect(pairs(await read([{ path: "pasted", text }]))).toEqual(
    [1, 2].map((seed) => [undefined, fragmentOf(seed)]),
  );
});

describe("zips", () => {
  const patched = (bytes, from, to) =>
    Buffer.from(Buffer.from(bytes).toString("latin1").replaceAll(from, to), "latin1");

  test.each(["\x81", "\xfc"])("names in a legacy code page are read (%#)", async (letter) => {
    const bytes = patched(
      zip([file("JXrgen_1_assignsubmission_file_a", urlOf(1))]),
      "JXrgen",
      `J${letter}rgen`,
    );
    expect(pairs(await read([file("a.zip", bytes)]))).toEqual([["Jürgen", fragmentOf(1)]]);
  });

  test("a damaged entry costs only its own student", async () => {
    const whole = zip(
      [file("A_1_assignsubmission_file_a", "spoilt"), file("B_2_assignsubmission_file_a", urlOf(2))],
      { level: 0 },
    );
    const received = await read([
      file("a.zip", patched(whole, "spoilt", "spoilT")),
      file("b.zip", whole.subarray(0, 99)),
    ]);
    expect(pairs(received)).toEqual([["B", fragmentOf(2)]]);
    expect(causes(received)).toEqual([
      ["A", "this file is damaged in the zip"],
      [undefined, "this zip is damaged or incomplete"],
    ]);
  });

  test("the limits hold while unpacking", async () => {
    const bytes = zip([file("a", "small"), file("b", new Uint8Array(100_000)), file("c", "small")]);
    expect(() => unzip(bytes, { ...ZIP_LIMITS, entries: 2 })).toThrow("10,000 entries");
    const refused = expect.stringContaining("limit of 256 MB");
    expect(unzip(bytes, { ...ZIP_LIMITS, totalSize: 1000 }).map(({ cause }) => cause)).toEqual([
      undefined,
      refused,
      refused,
    ]);
    let nested = strToU8(urlOf(1));
    for (let i = 0; i < 6; i++) nested = zip([file("a.zip", nested)]);
    expect(causes(await read([file("a.zip", nested)]))).toEqual([
      [undefined, expect.stringContaining("nested")],
    ]);
  });
});
