import type { Compliance } from '../../compare/check.ts';
import type { CheckResult } from '../../compare/checks/result.ts';
import type { Design, Space } from '../../design/design.ts';
import { floorAndCeilingOf } from '../../design/locate.ts';
import { ZipWriter } from '../../sheets/zip-writer.ts';
import { maxBy } from '../../support/collections.ts';
import { uuidOf } from '../../support/hash.ts';
import { formatNumber, inWords, shorten } from '../../support/text.ts';
import { type Html, html as xml } from '../html/html.ts';

/** A zip holds 65,535 files, and a topic takes two. */
const MOST_TOPICS = 30_000;
/** BCF advises against more components in one view, which design tools are slow to select. */
const MOST_SELECTED = 1000;
/** Design tools show a title on one line. */
const LONGEST_TITLE = 120;
/** In degrees. BCF 2.1 allows 45 to 60. */
const FIELD_OF_VIEW = 60;
/** The camera stands this many diagonals of the space away, which leaves a margin of its neighbours in view. */
const DISTANCE = 1.5;
/** It looks north and steeply down, so that the walls do not hide the floor. */
const DIRECTION = [0, 0.6, -0.8];
const UP = [0, 0.8, 0.6];
/** In metres: the cut is just above the space, and so below the slab and the storeys that would hide it. */
const CUT_ABOVE = 0.01;

const document = (root: Html): string => `<?xml version="1.0" encoding="UTF-8"?>\n${root.markup}\n`;

/** The violations as BCF 2.1: a topic for each, whose Guid is the result's id. */
export function complianceBcf({ results }: Compliance, { spaces }: Design, timestamp: Date): Promise<Buffer> {
  const spaceWith = new Map(spaces.map((space) => [space.globalId, space]));
  const violations = results.filter(({ status }) => status === 'violated');
  const topics: Topic[] = violations.slice(0, MOST_TOPICS);
  if (violations.length > MOST_TOPICS) {
    const message = `${formatNumber(violations.length - MOST_TOPICS)} more violations are in compliance.xlsx.`;
    topics.push({ id: uuidOf('more'), kind: 'statement', subject: '', message });
  }

  const zip = new ZipWriter();
  zip.add('bcf.version', document(xml`<Version VersionId="2.1"><DetailedVersion>2.1</DetailedVersion></Version>`));
  for (const topic of topics) {
    const shown = (topic.globalIds ?? [topic.globalId]).flatMap((globalId) => spaceWith.get(globalId ?? '') ?? []);
    const view = shown.length > 0 ? uuidOf(`${topic.id} view`) : undefined;
    zip.add(`${topic.id}/markup.bcf`, document(markup(topic, view, timestamp)));
    if (view) zip.add(`${topic.id}/viewpoint.bcfv`, document(viewpoint(view, shown.slice(0, MOST_SELECTED))));
  }
  return zip.finish();
}

type Topic = Omit<CheckResult, 'status'>;

function markup({ id, kind, subject, message, source }: Topic, view: string | undefined, timestamp: Date): Html {
  const text = message.startsWith(subject) ? message : `${subject} ${message}`;
  return xml`<Markup>
<Topic Guid="${id}" TopicType="Issue" TopicStatus="Open">
<Title>${shorten(text, LONGEST_TITLE)}</Title>
<Labels>${inWords(kind)}</Labels>
<CreationDate>${timestamp.toISOString()}</CreationDate>
<CreationAuthor>ufpor</CreationAuthor>
<Description>${text}${source && ` The program says so in ${source}.`}</Description>
</Topic>
${view && xml`<Viewpoints Guid="${view}"><Viewpoint>viewpoint.bcfv</Viewpoint></Viewpoints>`}
</Markup>`;
}

function viewpoint(guid: string, spaces: Space[]): Html {
  const components = spaces.map(
    ({ globalId }) => /^[\w$]{22}$/.test(globalId) && xml`<Component IfcGuid="${globalId}"/>`,
  );
  return xml`<VisualizationInfo Guid="${guid}">
<Components>
<ViewSetupHints SpacesVisible="true" SpaceBoundariesVisible="false" OpeningsVisible="false"/>
${components.some(Boolean) && xml`<Selection>${components}</Selection>`}
<Visibility DefaultVisibility="true"/>
</Components>
${camera(spaces)}
</VisualizationInfo>`;
}

const vector = ([x = 0, y = 0, z = 0]: number[]): Html =>
  xml`<X>${x.toFixed(3)}</X><Y>${y.toFixed(3)}</Y><Z>${z.toFixed(3)}</Z>`;

/** Absent for spaces without a shape. */
function camera(spaces: Space[]): Html | undefined {
  const corners = spaces.flatMap((space) => {
    const { floor, ceiling } = floorAndCeilingOf(space);
    return space.extent ? [space.extent.min.with(2, floor), space.extent.max.with(2, ceiling)] : [];
  });
  if (corners.length === 0) return undefined;
  const outermost = (sign: number): number[] =>
    [0, 1, 2].map((axis) => maxBy(corners, (corner) => sign * (corner[axis] ?? 0))?.[axis] ?? 0);
  const [min, max] = [outermost(-1), outermost(1)];
  const sides = max.map((end, axis) => end - (min[axis] ?? 0));
  const middle = min.map((start, axis) => start + (sides[axis] ?? 0) / 2);
  const eye = middle.map((at, axis) => at - DISTANCE * Math.hypot(...sides) * (DIRECTION[axis] ?? 0));
  return xml`<PerspectiveCamera>
<CameraViewPoint>${vector(eye)}</CameraViewPoint>
<CameraDirection>${vector(DIRECTION)}</CameraDirection>
<CameraUpVector>${vector(UP)}</CameraUpVector>
<FieldOfView>${FIELD_OF_VIEW}</FieldOfView>
</PerspectiveCamera>
<ClippingPlanes><ClippingPlane>
<Location>${vector(middle.with(2, (max[2] ?? 0) + CUT_ABOVE))}</Location>
<Direction>${vector([0, 0, 1])}</Direction>
</ClippingPlane></ClippingPlanes>`;
}
