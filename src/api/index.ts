// `cairo-live`: the Starlight plug-in.

export { cairoLive, cairoLive as default, type CairoLiveOptions } from '../site/plugin.ts';
