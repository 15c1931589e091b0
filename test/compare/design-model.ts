/** A box on the floor plan, in metres. */
export interface Box {
  at?: [x: number, y: number, z?: number];
  size: [x: number, y: number, z: number];
}

export interface TestSpace extends Box {
  name: string;
  /** Elements as `DOOR 1`; spaces that name the same one share it. */
  bounds?: string[];
  properties?: Record<string, string>;
  items?: ({ name: string } & Box)[];
}

/** An architect's IFC4 model with spaces that are boxes, keyed by their numbers. */
export function designOf(spaces: Record<string, TestSpace>): Buffer {
  const lines: string[] = [];
  const add = (entity: string, values: string) => {
    lines.push(`#${lines.length + 1}=IFC${entity}(${values});`);
    return `#${lines.length}`;
  };
  const rooted = (entity: string, rest: string) => add(entity, `'${String(lines.length).padStart(22, '0')}',$,${rest}`);
  const real = (value: number) => value.toFixed(3);
  const axes = (at: number[]) => add('AXIS2PLACEMENT3D', `${add('CARTESIANPOINT', `(${at.map(real)})`)},$,$`);
  const context = add('GEOMETRICREPRESENTATIONCONTEXT', `$,'Model',3,1.E-5,${axes([0, 0, 0])},$`);
  const units = [add('SIUNIT', '*,.LENGTHUNIT.,$,.METRE.'), add('SIUNIT', '*,.AREAUNIT.,$,.SQUARE_METRE.')];
  rooted('PROJECT', `'Design',$,$,$,$,(${context}),${add('UNITASSIGNMENT', `(${units})`)}`);

  const placedBox = ({ at: [x, y, z = 0] = [0, 0], size: [width, length, height] }: Box) => {
    const profile = add('RECTANGLEPROFILEDEF', `.AREA.,$,$,${real(width)},${real(length)}`);
    const up = add('DIRECTION', '(0.,0.,1.)');
    const solid = add('EXTRUDEDAREASOLID', `${profile},${axes([width / 2, length / 2, 0])},${up},${real(height)}`);
    const body = add('SHAPEREPRESENTATION', `${context},'Body','SweptSolid',(${solid})`);
    return `${add('LOCALPLACEMENT', `$,${axes([x, y, z])}`)},${add('PRODUCTDEFINITIONSHAPE', `$,$,(${body})`)}`;
  };

  const elements = new Map<string, string>();
  for (const [number, { name, bounds = [], properties = {}, items = [], ...box }] of Object.entries(spaces)) {
    const space = rooted('SPACE', `'${number}',$,$,${placedBox(box)},'${name}',.ELEMENT.,$,$`);
    for (const element of bounds) {
      const [entity] = element.split(' ');
      const rest = ',$'.repeat(entity === 'DOOR' ? 10 : 6);
      if (!elements.has(element)) elements.set(element, rooted(entity, `'${element}'${rest}`));
      rooted('RELSPACEBOUNDARY', `$,$,${space},${elements.get(element)},$,.PHYSICAL.,.INTERNAL.`);
    }
    for (const [key, value] of Object.entries(properties)) {
      const set = rooted('PROPERTYSET', `'Other',$,(${add('PROPERTYSINGLEVALUE', `'${key}',$,${value},$`)})`);
      rooted('RELDEFINESBYPROPERTIES', `$,$,(${space}),${set}`);
    }
    for (const item of items) {
      const furniture = rooted('FURNITURE', `'${item.name}',$,$,${placedBox(item)},$,$`);
      rooted('RELCONTAINEDINSPATIALSTRUCTURE', `$,$,(${furniture}),${space}`);
    }
  }
  const header = "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('IFC4'));";
  return Buffer.from(
    `ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n${lines.join('\n')}\nENDSEC;\nEND-ISO-10303-21;\n`,
  );
}
