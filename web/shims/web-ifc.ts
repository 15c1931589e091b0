import { IfcAPI as Api } from 'web-ifc';
import wasm from 'web-ifc/web-ifc.wasm';

export * from 'web-ifc';

/** web-ifc fetches its wasm. The address is made here, since one that the page made would not open from a disk. */
export class IfcAPI extends Api {
  override Init(): Promise<void> {
    return super.Init(() => URL.createObjectURL(new Blob([wasm], { type: 'application/wasm' })), true);
  }
}
