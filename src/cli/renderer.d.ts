/** The bundler puts the renderer beside the command. Inside it, it would slow every start. */
declare module "@resvg/resvg-wasm/index_bg.wasm?url&no-inline" {
  const url: string;
  export default url;
}
