import type { OutputSheet } from '../sheets/write-workbook.ts';
import { GRID } from '../support/address.ts';
import { integers, keysOf } from '../support/collections.ts';
import type { SheetName } from './standard.ts';

/** The lists of COBie 2.4's template, apart from its classification tables. */
const PICK_LISTS = {
  ApprovalBy: 'Owner Approval, Contractor Certified, Information Only',
  AreaUnit: 'squarefeet, squaremiles, squaremeters, squarekilometers',
  AssemblyType: 'Fixed, Optional, Included, Excluded, Layer, Patch, Mix',
  AssetType: 'Fixed, Moveable',
  ConnectionType: 'Control, Flow, Return, Supply, Structural',
  CoordinateSheet: 'Component, Floor, Space',
  CoordinateType: 'point, line-end-one, line-end-two, box-lowerleft, box-upperright',
  CostUnit: 'Dollars, Euros',
  DocumentType:
    'Preconstruction Submittals, Shop Drawings, Product Data, Samples, Design Data, Test Reports, Certificates, Manufacturer Instructions, Manufacturer Field Reports, Operation and Maintenance, Closeout Submittals, Contract Drawings, Design Review Comment, Specifications, Request for Information, Client Requirements, Contract Specifications, Requests for Information, Contract Modifications, Punch List Items',
  DurationUnit: 'as required, day, minute, month, quarter, week, year',
  FloorType: 'Site, Floor, Roof',
  ImpactStage: 'Production, Installation, Maintenance, Replacement, Use, Reuse',
  ImpactType: 'Cost, ClimateChange, PrimaryEnergyConsumption',
  ImpactUnit: 'currency, kgCO2e, MJ',
  IssueCategory:
    'Change, Claim, Coordination, Environmental, Function, IndoorAirQuality, Installation, RFI, Safety, Specification',
  IssueChance: 'Has Occurred, High, Moderate, Low, Unknown',
  IssueImpact: 'Very High, High, Moderate, Low, Unknown',
  IssueRisk: 'Very High, High, Moderate, Low, Unknown',
  JobStatusType: 'Not Yet Started, Started, Completed',
  JobType: 'Adjustment, Calibration, Emergency, Inspection, Operation, PM, Safety, ShutDown, StartUp, Testing, Trouble',
  LinearUnit: 'inches, feet, miles, millimeters, meters, kilometers',
  ResourceType: 'Labor, Material, Tools, Training',
  SheetType:
    'Attribute, Component, Connection, Coordinate, Document, Facility, Floor, Issue, Job, Resource, Space, Spare, System, Type, Zone',
  SpareType: 'Part, PartSet, Lubricant, Other, Spare, SpareSet',
  StageType: 'As Built, Submitted, Approved, Exact Requirement, Maximum Requirement, Minimum Requirement, Requirement',
  VolumeUnit: 'cubicfeet, cubicmeters',
  ZoneType:
    'Circulation Zone, Lighting Zone, Fire Alarm Zone, Historical Preservation Zone, Occupancy Zone, Ventilation Zone',
};

/** What a column's drop-down offers: a pick list, or the names in another sheet. */
const DROP_DOWNS: Partial<Record<SheetName, Record<string, keyof typeof PICK_LISTS | SheetName>>> = {
  Facility: { LinearUnits: 'LinearUnit', AreaUnits: 'AreaUnit', VolumeUnits: 'VolumeUnit', CurrencyUnit: 'CostUnit' },
  Floor: { Category: 'FloorType' },
  Space: { FloorName: 'Floor' },
  Zone: { Category: 'ZoneType', SpaceNames: 'Space' },
  Type: {
    AssetType: 'AssetType',
    Manufacturer: 'Contact',
    WarrantyGuarantorParts: 'Contact',
    WarrantyGuarantorLabor: 'Contact',
    WarrantyDurationUnit: 'DurationUnit',
    DurationUnit: 'DurationUnit',
  },
  Component: { TypeName: 'Type', Space: 'Space' },
  System: { ComponentNames: 'Component' },
  Assembly: { SheetName: 'SheetType', AssemblyType: 'AssemblyType' },
  Connection: { ConnectionType: 'ConnectionType', SheetName: 'SheetType' },
  Spare: { Category: 'SpareType', TypeName: 'Type', Suppliers: 'Contact' },
  Resource: { Category: 'ResourceType' },
  Job: {
    Category: 'JobType',
    Status: 'JobStatusType',
    TypeName: 'Type',
    DurationUnit: 'DurationUnit',
    TaskStartUnit: 'DurationUnit',
    FrequencyUnit: 'DurationUnit',
    ResourceNames: 'Resource',
  },
  Impact: { ImpactType: 'ImpactType', ImpactStage: 'ImpactStage', SheetName: 'SheetType', ImpactUnit: 'ImpactUnit' },
  Document: { Category: 'DocumentType', ApprovalBy: 'ApprovalBy', Stage: 'StageType', SheetName: 'SheetType' },
  Attribute: { Category: 'StageType', SheetName: 'SheetType' },
  Coordinate: { Category: 'CoordinateType', SheetName: 'SheetType' },
  Issue: {
    Type: 'IssueCategory',
    Risk: 'IssueRisk',
    Chance: 'IssueChance',
    Impact: 'IssueImpact',
    SheetName1: 'SheetType',
    SheetName2: 'SheetType',
    Owner: 'Contact',
  },
};

/** The formula of a column's drop-down, if it has one. */
export function choicesFor(sheet: SheetName, column: string): string | undefined {
  const source = column === 'CreatedBy' ? 'Contact' : DROP_DOWNS[sheet]?.[column];
  if (!source || source in PICK_LISTS) return source;
  return `${source}!$A$2:$A$${GRID.rows}`;
}

/** Each list is a range of its own name, as in the template. */
export function pickLists(): OutputSheet {
  const lists = Object.values(PICK_LISTS).map((values) => values.split(', '));
  const rows = integers(0, Math.max(...lists.map(({ length }) => length)) - 1).map((index) =>
    lists.map((values) => values[index]),
  );
  const columns = keysOf(PICK_LISTS).map((title, index) => ({ title, width: 26, namedRows: lists[index]?.length }));
  return { name: 'PickLists', columns, rows };
}
