// The package ships no types.
declare module "markdownlint-rule-helpers" {
  export const frontMatterRe: RegExp;
  export const newLineRe: RegExp;
}
