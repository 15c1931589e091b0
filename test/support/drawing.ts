export type Corner = [x: number, y: number];

export const rectangle = (x: number, y: number, width: number, depth: number): Corner[] => [
  [x, y],
  [x + width, y],
  [x + width, y + depth],
  [x, y + depth],
];

interface Product {
  /** Its representations. */
  shapes?: string[];
  level?: number;
}

/** An IFC4 model that is written entity by entity. Each method returns the reference to what it adds. */
export class Drawing {
  private readonly lines: string[] = [];
  private readonly context = this.add('GEOMETRICREPRESENTATIONCONTEXT', `$,'Model',3,1.E-5,${this.axes(0)},$`);

  constructor(lengthPrefix = '$') {
    const units = [`*,.LENGTHUNIT.,${lengthPrefix},.METRE.`, '*,.AREAUNIT.,$,.SQUARE_METRE.'].map((unit) =>
      this.add('SIUNIT', unit),
    );
    this.rooted('PROJECT', `'Design',$,$,$,$,(${this.context}),${this.add('UNITASSIGNMENT', `(${units})`)}`);
  }

  add(entity: string, values: string): string {
    return `#${this.lines.push(`#${this.lines.length + 1}=IFC${entity}(${values});`)}`;
  }

  rooted(entity: string, rest: string): string {
    return this.add(entity, `'${String(this.lines.length).padStart(22, '0')}',$,${rest}`);
  }

  point(at: number[]): string {
    return this.add('CARTESIANPOINT', `(${at.map((value) => value.toFixed(6))})`);
  }

  axes(level: number): string {
    return this.add('AXIS2PLACEMENT3D', `${this.point([0, 0, level])},$,$`);
  }

  line(corners: Corner[]): string {
    return this.add('POLYLINE', `(${corners.map((corner) => this.point(corner))})`);
  }

  loop(corners: Corner[]): string {
    return this.line([...corners, corners[0]]);
  }

  circle(radius: number): string {
    return this.add('CIRCLE', `${this.add('AXIS2PLACEMENT2D', `${this.point([0, 0])},$`)},${radius.toFixed(3)}`);
  }

  /** Over these corners, or over a curve. */
  solid(base: Corner[] | string, height = 3): string {
    const profile = this.add(
      'ARBITRARYCLOSEDPROFILEDEF',
      `.AREA.,$,${typeof base === 'string' ? base : this.loop(base)}`,
    );
    return this.add('EXTRUDEDAREASOLID', `${profile},$,${this.add('DIRECTION', '(0.,0.,1.)')},${height.toFixed(3)}`);
  }

  shape(identifier: string, ...items: string[]): string {
    return this.add('SHAPEREPRESENTATION', `${this.context},'${identifier}','SweptSolid',(${items})`);
  }

  body(base: Corner[] | string, height?: number): string[] {
    return [this.shape('Body', this.solid(base, height))];
  }

  outline(...curves: string[]): string[] {
    return [this.shape('FootPrint', this.add('GEOMETRICCURVESET', `(${curves})`))];
  }

  private placed({ shapes, level = 0 }: Product): string {
    const definition = shapes ? this.add('PRODUCTDEFINITIONSHAPE', `$,$,(${shapes})`) : '$';
    return `${this.add('LOCALPLACEMENT', `$,${this.axes(level)}`)},${definition}`;
  }

  space(name: string, product: Product & { number?: string; composition?: string; kind?: string } = {}): string {
    const { number = name, composition = 'ELEMENT', kind = 'SPACE' } = product;
    return this.rooted('SPACE', `'${number}',$,$,${this.placed(product)},'${name}',.${composition}.,.${kind}.,$`);
  }

  storey(name: string, level: number): string {
    return this.rooted('BUILDINGSTOREY', `'${name}',$,$,${this.placed({ level })},$,.ELEMENT.,$`);
  }

  element(entity: string, name: string, product: Product & { kind?: string } = {}): string {
    const rest = entity === 'DOOR' ? '$,$,$,$,$' : (product.kind ?? '$');
    return this.rooted(entity, `'${name}',$,$,${this.placed(product)},$,${rest}`);
  }

  aggregate(whole: string, ...parts: string[]): void {
    this.rooted('RELAGGREGATES', `$,$,${whole},(${parts})`);
  }

  contain(place: string, ...contents: string[]): void {
    this.rooted('RELCONTAINEDINSPATIALSTRUCTURE', `$,$,(${contents}),${place}`);
  }

  /** Gives an object a set with one property, such as `SINGLEVALUE`. */
  give(object: string, name: string, values: string, kind = 'SINGLEVALUE'): void {
    const set = this.rooted('PROPERTYSET', `'Data',$,(${this.add(`PROPERTY${kind}`, `'${name}',$,${values},$`)})`);
    this.rooted('RELDEFINESBYPROPERTIES', `$,$,(${object}),${set}`);
  }

  text(schema = 'IFC4'): string {
    const header = `FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('${schema}'));`;
    return `ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n${this.lines.join('\n')}\nENDSEC;\nEND-ISO-10303-21;\n`;
  }

  /** With one byte to a character. */
  bytes(schema?: string): Buffer {
    return Buffer.from(this.text(schema), 'latin1');
  }
}
