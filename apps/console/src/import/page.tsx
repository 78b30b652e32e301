import './import.css';

import { Screen } from '../parts/screen.tsx';
import { Export } from './export.tsx';
import { Import } from './import.tsx';

export default function ImportAndExport() {
  return (
    <Screen title="Import and export">
      <Import />
      <Export />
    </Screen>
  );
}
