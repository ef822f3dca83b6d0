export const DIRT = [null, undefined, NaN, Infinity, '', 'n/a'];
export const HOSTILE = '<img src=x onerror="boom()">&amp;';
