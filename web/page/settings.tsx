import { type ReactNode, useState } from 'react';
import { IFC_SCHEMAS } from '../../src/ifc/schemas.ts';
import { AREA_UNITS, UNITS } from '../../src/support/units.ts';
import { Modal } from './modal.tsx';
import { workbench } from './state/hooks.ts';

export function SettingsButton(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        Settings
      </button>
      {isOpen && <SettingsDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function SettingsDialog({ onClose }: { onClose(): void }): ReactNode {
  const { settings, view } = workbench.state;
  const project = view?.totals && view.mapping ? view.project : undefined;

  const apply = (form: FormData): void => {
    const [name = '', number = ''] = ['name', 'number'].map((key) => String(form.get(key) ?? '').trim());
    workbench.configure({
      units: AREA_UNITS.find((each) => each === form.get('units')),
      ifcSchema: IFC_SCHEMAS.find((each) => each === form.get('ifcSchema')) ?? settings.ifcSchema,
      tolerance: Number(form.get('tolerance')),
    });
    if (project && (name !== project.name || number !== project.number))
      workbench.correct({ kind: 'project', name, number });
  };
  return (
    <Modal title="Settings" onClose={onClose}>
      <form method="dialog" className="settings" onSubmit={({ currentTarget }) => apply(new FormData(currentTarget))}>
        {project && (
          <>
            <label>
              Project name <input name="name" defaultValue={project.name} />
            </label>
            <label>
              Project number <input name="number" defaultValue={project.number} />
            </label>
            <p className="quiet">
              Rooms keep their ids from one revision to the next as long as the number, or else the name, stays.
            </p>
          </>
        )}
        <label>
          Unit of the results
          <select name="units" defaultValue={settings.units ?? ''}>
            <option value="">As in the file</option>
            {AREA_UNITS.map((unit) => (
              <option key={unit} value={unit}>
                {UNITS[unit].symbol}
              </option>
            ))}
          </select>
        </label>
        <label>
          IFC schema
          <select name="ifcSchema" defaultValue={settings.ifcSchema}>
            {IFC_SCHEMAS.map((schema) => (
              <option key={schema}>{schema}</option>
            ))}
          </select>
        </label>
        <label>
          Tolerance of the check, in %
          <input
            name="tolerance"
            type="number"
            min="0"
            max="99"
            step="any"
            required
            defaultValue={settings.tolerance}
          />
        </label>
        <div className="actions">
          <button type="button" onClick={({ currentTarget }) => currentTarget.closest('dialog')?.close()}>
            Cancel
          </button>
          <button type="submit" className="primary">
            Apply
          </button>
        </div>
      </form>
    </Modal>
  );
}
