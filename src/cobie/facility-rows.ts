import type { Findings } from '../findings/findings.ts';
import { PROJECT } from '../ifc/ifc-file.ts';
import { TYPE_ENTITIES } from '../ifc/types.ts';
import { globalId } from '../program/identity.ts';
import { UNASSIGNED } from '../program/locations.ts';
import type { Model } from '../program/model.ts';
import { grossAreaOf } from '../program/rooms.ts';
import { placeOf } from '../program/sourced.ts';
import { figuresOf } from '../program/tree.ts';
import type { FittedText } from '../sheets/fitted-text.ts';
import type { OutputValue } from '../sheets/row-writer.ts';
import { GRID } from '../support/address.ts';
import { sumBy } from '../support/collections.ts';
import { assetTypeReader } from './asset-type.ts';
import { asKey, type Names } from './names.ts';

/** A row by column name. What is left out is written `n/a`. */
export type CobieRow = Record<string, OutputValue>;

export interface Handover {
  model: Model;
  names: Names;
  fitted: FittedText;
  findings: Findings;
  email: string;
}

export const NOT_STATED = 'Not stated';

export const UNIT_NAMES = {
  m2: { length: 'meters', area: 'squaremeters', volume: 'cubicmeters' },
  ft2: { length: 'feet', area: 'squarefeet', volume: 'cubicfeet' },
};

const external = (ExtObject: string, ExtIdentifier: string): CobieRow => ({
  ExtSystem: 'ufpor',
  ExtObject,
  ExtIdentifier,
});

const stated = (value: { value: string } | undefined): string | undefined =>
  value && (/^n\/a$/i.test(value.value) ? undefined : value.value);

export function contactRows({ model, fitted, email }: Handover): CobieRow[] {
  const { role, company, phone, givenName, familyName, street, town, region, postalCode, country } =
    model.program.contact;
  return [
    {
      Email: email,
      Category: fitted.required(stated(role), NOT_STATED, "the contact's role", 'contact.role'),
      Company: fitted.required(stated(company), NOT_STATED, "the contact's company", 'contact.company'),
      Phone: fitted.required(stated(phone), NOT_STATED, "the contact's phone number", 'contact.phone'),
      GivenName: givenName?.value,
      FamilyName: familyName?.value,
      Street: street?.value,
      Town: town?.value,
      StateRegion: region?.value,
      PostalCode: postalCode?.value,
      Country: country?.value,
    },
  ];
}

export function facilityRows({ model, fitted, names }: Handover): CobieRow[] {
  const { project, areaUnit, areaBasis } = model.program;
  const [site, building] = ['site', 'building'].map((kind) => model.locations.find((each) => each.kind === kind));
  const units = UNIT_NAMES[areaUnit];
  return [
    {
      Name: names.facility,
      Category: fitted.required(stated(project.category), NOT_STATED, "the facility's category", 'project.category'),
      ProjectName: asKey(project.number?.value ?? model.name),
      SiteName: fitted.required(
        site?.name === UNASSIGNED ? undefined : stated(site && { value: site.name }),
        UNASSIGNED,
        'a site',
        'project.address',
      ),
      LinearUnits: units.length,
      AreaUnits: units.area,
      VolumeUnits: units.volume,
      CurrencyUnit: fitted.required(stated(project.currency), NOT_STATED, 'a currency', 'project.currency'),
      AreaMeasurement: stated(project.areaMeasurement) ?? `Programmed ${areaBasis} area`,
      ExternalSystem: 'ufpor',
      ExternalProjectObject: 'IfcProject',
      ExternalProjectIdentifier: globalId(project.id, PROJECT),
      ExternalSiteObject: 'IfcSite',
      ExternalSiteIdentifier: site?.globalId,
      ExternalFacilityObject: 'IfcBuilding',
      ExternalFacilityIdentifier: building?.globalId,
      Description: model.name,
      ProjectDescription: project.description?.value,
      SiteDescription: project.address?.value,
      Phase: project.phase?.value ?? 'Programming',
    },
  ];
}

export function* floorRows({ names, fitted }: Handover): Iterable<CobieRow> {
  for (const [{ environment, globalId, name }, Name] of names.floors) {
    fitted.required(environment?.id, UNASSIGNED, 'a floor for every room', 'the field `storey`');
    yield {
      Name,
      Category: 'Floor',
      ...external('IfcBuildingStorey', globalId),
      Description: name,
      Elevation: environment?.elevation?.value,
    };
  }
}

export function* spaceRows({ model, names }: Handover): Iterable<CobieRow> {
  for (const [floor, FloorName] of names.floors) {
    for (const room of floor.rooms) {
      const { line, area } = room;
      yield {
        Name: names.spaces.get(room),
        Category: model.functionOf(line).replace(/^n\/a$/i, NOT_STATED),
        FloorName,
        Description: line.name.value.replace(/^n\/a$/i, '"$&"'),
        ...external('IfcSpace', room.globalId),
        RoomTag: line.number?.value,
        UsableHeight: model.heightOf(line),
        GrossArea: grossAreaOf(model, room),
        NetArea: area,
      };
    }
  }
}

/** A zone has a row for each of its spaces, since a list of them would not fit the 255 characters of a cell. */
export function* zoneRows({ model, names }: Handover): Iterable<CobieRow> {
  for (const [id, Name] of names.zones) {
    const zone = model.get('environments', id);
    const isSpatial = zone?.kind === 'zone';
    const shared = {
      Name,
      Category: 'Occupancy Zone',
      ...external(
        isSpatial ? 'IfcSpatialZone' : 'IfcZone',
        globalId(model.program.project.id, isSpatial ? id : `${id}\nzone`),
      ),
      Description: zone?.description?.value ?? (zone && model.pathOf(zone).join(' / ')),
    };
    for (const room of model.roomsOf(id)) yield { ...shared, SpaceNames: names.spaces.get(room) };
  }
}

export function* typeRows({ model, names, findings }: Handover): Iterable<CobieRow> {
  const assetTypeOf = assetTypeReader(model);
  const { project, scenario } = model.program;
  for (const [id, Name] of names.types) {
    const type = model.get('types', id);
    if (!type) continue;
    const { value: AssetType, isAssumed } = assetTypeOf(type);
    if (isAssumed)
      findings.add('asset-type-assumed', placeOf(type.name), { name: type.name.value, assetType: AssetType });
    yield {
      Name,
      Category:
        stated(type.classification) ?? stated(type.category) ?? (type.kind === 'furniture' ? 'Furniture' : 'Equipment'),
      Description: type.name.value,
      AssetType,
      ...external(TYPE_ENTITIES[type.kind], globalId(project.id, id)),
      ReplacementCost: figuresOf(type, scenario)?.cost?.value,
      NominalLength: type.length?.value,
      NominalWidth: type.width?.value,
      NominalHeight: type.height?.value,
    };
  }
}

export function* componentRows({ model, names, findings }: Handover): Iterable<CobieRow> {
  const count = sumBy(model.rooms, ({ line }) =>
    sumBy(model.itemsOf(line), ({ quantity }) => Math.ceil(quantity ?? 1)),
  );
  const merged = count >= GRID.rows;
  if (merged) findings.add('components-merged', {}, { count });
  for (const [room, Space] of names.spaces) {
    for (const { type, quantity = 1 } of model.itemsOf(room.line)) {
      const TypeName = names.types.get(type.id);
      const Description = merged ? `${quantity} × ${type.name.value}` : asKey(type.name.value);
      for (let copy = 1; copy <= Math.min(Math.ceil(quantity), merged ? 1 : Infinity); copy++) {
        yield { Name: `${Space} | ${TypeName} | ${copy}`, TypeName, Space, Description };
      }
    }
  }
}
