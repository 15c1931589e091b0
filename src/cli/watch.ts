import type { Command } from 'commander';
export function addWatch(_: Command): void {}
