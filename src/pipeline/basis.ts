/** What a check in a bucket was made from: the versions of the model and the settled matches, and the program's revision. */
export const basisOf = (model: string | undefined, revision: string | undefined, matches: string | undefined): string =>
  `${model} ${revision}${matches === undefined ? '' : ` ${matches}`}`;
