export const withoutExtension = (name: string): string => name.replace(/\.[^.]+$/, '');

export const baseNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
