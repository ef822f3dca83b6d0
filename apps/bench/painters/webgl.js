// Instanced WebGL2: a quad for each mark, which the fragment shader rounds and smooths.
import { SIZE } from '../scenes.js';

const VERTEX = `#version 300 es
layout(location = 0) in vec2 from;
layout(location = 1) in vec2 to;
uniform highp vec2 pen;
out vec3 place;
void main() {
  float span = distance(from, to), reach = max(pen.x, 1.) / 2. + .5;
  vec2 along = span > 0. ? (to - from) / span : vec2(1, 0);
  place = vec3(gl_VertexID % 2 == 0 ? -reach : span + reach, gl_VertexID < 2 ? -reach : reach, span);
  vec2 pixel = from + along * place.x + vec2(-along.y, along.x) * place.y;
  gl_Position = vec4((pixel / vec2(${SIZE.width}, ${SIZE.height}) * 2. - 1.) * vec2(1, -1), 0, 1);
}`;
const FRAGMENT = `#version 300 es
precision highp float;
uniform vec2 pen;
in vec3 place;
out vec4 color;
void main() {
  float away = length(vec2(place.x - clamp(place.x, 0., place.z), place.y));
  color = vec4(.15, .49, .82, 1) * pen.y * min(pen.x, 1.) * clamp(max(pen.x, 1.) / 2. + .5 - away, 0., 1.);
}`;

export function webgl() {
  const gl = new OffscreenCanvas(SIZE.width, SIZE.height).getContext('webgl2', { antialias: false, depth: false });
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX],
    [gl.FRAGMENT_SHADER, FRAGMENT],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  return ({ points, starts, penOf, pens }) => {
    gl.bufferData(gl.ARRAY_BUFFER, points, gl.STREAM_DRAW);
    const bytes = 4 * starts[1];
    [0, bytes - 8].forEach((offset, end) => {
      gl.enableVertexAttribArray(end);
      gl.vertexAttribPointer(end, 2, gl.FLOAT, false, bytes, offset);
      gl.vertexAttribDivisor(end, 1);
    });
    gl.uniform2f(gl.getUniformLocation(program, 'pen'), pens[2], pens[3]);
    gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, penOf.length);
    return gl.canvas.transferToImageBitmap();
  };
}
