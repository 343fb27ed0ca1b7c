import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { manifestFor } from "../../src/homework/scorm/manifest.ts";
import { pageWithSheet, scormPackage } from "../../src/homework/scorm/package.ts";

const page = `<!doctype html><meta charset="utf-8"><title>Backjump</title><script>"<title>"</script>`;

test("a package has its manifest at the root, and every file that this names", () => {
  const files = unzipSync(scormPackage({ title: "Übung 1", sheetText: "{}", page }));
  expect(Object.keys(files)).toEqual(["imsmanifest.xml", "index.html"]);
  const manifest = strFromU8(files["imsmanifest.xml"]);
  const values = (name) =>
    [...manifest.matchAll(new RegExp(` ${name}="(.*?)"`, "g"))].map(([, value]) => value);
  expect(values("href")).toEqual(["index.html", "index.html"]);
  expect(values("identifier")).toEqual(
    expect.arrayContaining([...values("default"), ...values("identifierref")]),
  );
  expect(values("adlcp:scormtype")).toEqual(["sco"]);
  expect(manifest).toContain("<title>Übung 1</title>");
});

test("a title stays text in the manifest", () => {
  expect(manifestFor('a<b> & "c"\0\ud800d')).toContain("<title>a&#60;b&#62; &#38; &#34;c&#34;  d</title>");
  expect(manifestFor(" ")).toContain("<title>Homework</title>");
});

test("a sheet's words stay text in the page, and the rest of the page is as it was", () => {
  const sheet = { title: "</script><!-- $& \\<title>" };
  const [element, data] = /<script type[^>]*>([^<]*)<\/script>/.exec(
    pageWithSheet(page, JSON.stringify(sheet)),
  );
  expect(JSON.parse(data)).toEqual(sheet);
  expect(pageWithSheet(page, JSON.stringify(sheet)).replace(element, "")).toBe(page);
});
