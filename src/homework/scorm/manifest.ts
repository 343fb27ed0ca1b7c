export const START_PAGE = "index.html";

/** SCORM 1.2 promises no more for a title. */
const MAX_TITLE = 200;

/** XML has no way to write control characters or half of a surrogate pair. */
const asXml = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ").replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** One activity of one page. It has no mastery score, with which a platform would end the attempt on leaving. */
export function manifestFor(title: string): string {
  const name = asXml([...title].slice(0, MAX_TITLE).join("")).trim() || "Homework";
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="backjump" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${name}</title>
      <item identifier="sheet" identifierref="page">
        <title>${name}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="${START_PAGE}">
      <file href="${START_PAGE}"/>
    </resource>
  </resources>
</manifest>
`;
}
