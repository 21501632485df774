// The package ships no types.
declare module "markdownlint-rule-helpers" {
  export const frontMatterRe: RegExp;
  export function clearHtmlCommentText(text: string): string;
  export const inlineCommentStartRe: RegExp;
  export const newLineRe: RegExp;
}
