#!/usr/bin/env node
// The command line as it runs from the source. The built one starts in launch.ts.
import { tuneForShortRuns } from './tune.ts';

tuneForShortRuns();
await import('./start.ts');
