// Files that webpack turns into strings: their text, or for a wasm module its URL.

declare module "*.css" {
  const text: string;
  export default text;
}
declare module "*.html" {
  const text: string;
  export default text;
}
declare module "*.bundle.js" {
  const text: string;
  export default text;
}
declare module "*.wasm" {
  const url: string;
  export default url;
}
