/** The bundler makes a data URL of the renderer, so the command stays one file. */
declare module "@resvg/resvg-wasm/index_bg.wasm?url&inline" {
  const url: string;
  export default url;
}
