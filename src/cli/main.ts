#!/usr/bin/env node
import module from 'node:module';

// Node 22 and later can keep compiled modules for the next run, in the temporary folder: those that load after this.
Object(module).enableCompileCache?.();
await import('./commands.ts');
