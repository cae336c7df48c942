// Each shader draws both for people and for sensors. While `sensing` is 1 it gives the plain colour that the server's
// sensors see: no light, grid, glow or thickened lines.
import { BOUNDARY_BAND } from '@inktrack/formats';
import { FULL_STRENGTH_MM, SENSOR_RANGE_MM } from '@inktrack/geometry';
import { AMBIENT_GLSL } from './ambient-light.ts';

export interface Shader {
  attributes: string[];
  uniforms: string[];
  samplers?: string[];
  vertex: string;
  fragment: string;
}

const float = (value: number): string => value.toFixed(1);

export const VERTEX_HEAD = `
precision highp float;
uniform mat4 viewProjection;
uniform float sensing;
attribute vec3 position;
vec4 project(vec3 point) { return viewProjection * vec4(point.xzy, 1.0); }`;

export const FRAGMENT_HEAD = `
precision highp float;
uniform float sensing;
vec3 seen(vec3 plain, vec3 shown) {
  float beyond = (1.0 - gl_FragCoord.z) * ${float(SENSOR_RANGE_MM)};
  return sensing > 0.5 ? plain * min(1.0, beyond / ${float(SENSOR_RANGE_MM - FULL_STRENGTH_MM)}) : shown;
}`;

const PLACEMENT = `
#ifdef INSTANCES
attribute vec4 world0; attribute vec4 world1; attribute vec4 world2; attribute vec4 world3;
attribute vec4 tint;
#define PLACEMENT mat4(world0, world1, world2, world3)
#else
const vec4 tint = vec4(1.0);
#define PLACEMENT mat4(1.0)
#endif`;

/** A vertex colour's alpha says how much of it is its own; the rest is its instance's tint. */
export const SOLID: Shader = {
  attributes: ['normal', 'color', 'tint'],
  uniforms: ['ambient'],
  vertex: `${PLACEMENT} ${AMBIENT_GLSL}
    attribute vec3 normal; attribute vec4 color;
    varying vec3 plain; varying vec3 lit;
    void main() {
      mat4 placement = PLACEMENT;
      plain = color.rgb * mix(tint.rgb, vec3(1.0), color.a);
      lit = plain * lightOn(normalize((placement * vec4(normal, 0.0)).xyz));
      gl_Position = project((placement * vec4(position, 1.0)).xyz);
    }`,
  fragment: `
    varying vec3 plain; varying vec3 lit;
    void main() { gl_FragColor = vec4(seen(plain, lit), 1.0); }`,
};

/** A vertex's `cell` is where its link's pose lies in the texture, for the first robot of its design. */
export const ROBOT: Shader = {
  ...SOLID,
  attributes: ['normal', 'color', 'cell'],
  samplers: ['poses'],
  vertex: `${AMBIENT_GLSL}
    uniform highp sampler2D poses;
    attribute vec3 normal; attribute vec4 color; attribute vec2 cell;
    varying vec3 plain; varying vec3 lit;
    vec3 turn(vec4 rotation, vec3 v) { return v + 2.0 * cross(rotation.xyz, cross(rotation.xyz, v) + rotation.w * v); }
    void main() {
      ivec2 at = ivec2(cell) + ivec2(0, gl_InstanceID);
      vec4 place = texelFetch(poses, at, 0);
      vec4 rotation = texelFetch(poses, at + ivec2(1, 0), 0);
      plain = color.rgb * mix(texelFetch(poses, ivec2(0, at.y), 0).rgb, vec3(1.0), color.a);
      lit = plain * lightOn(normalize(turn(rotation, normal)));
      gl_Position = project(place.xyz + place.w * turn(rotation, position));
    }`,
};

/** Paler than the real thing, and seen through. */
export const GHOST: Shader = {
  ...ROBOT,
  fragment: `
    varying vec3 plain; varying vec3 lit;
    void main() { gl_FragColor = vec4(mix(lit, vec3(0.7, 0.75, 0.85), 0.4), 0.42); }`,
};

/** A soft patch under a robot: a shadow on a bright floor, and its own colour on a dark one. */
export const PATCH: Shader = {
  attributes: ['tint'],
  uniforms: ['glowing'],
  vertex: `${PLACEMENT}
    uniform float glowing;
    varying vec2 offset; varying vec3 shade;
    void main() {
      offset = sign(position.xy);
      shade = tint.rgb * glowing;
      gl_Position = project((PLACEMENT * vec4(position, 1.0)).xyz);
    }`,
  fragment: `
    varying vec2 offset; varying vec3 shade;
    void main() { gl_FragColor = vec4(shade, 0.34 * (1.0 - smoothstep(0.3, 1.0, length(offset)))); }`,
};

/** Needs `place`, in mm. */
const GRID_GLSL = `
    float gridLine(float spacing) {
      vec2 pixels = abs(fract(place / spacing - 0.5) - 0.5) * spacing / fwidth(place);
      float uncrowded = smoothstep(4.0, 14.0, spacing / length(fwidth(place)));
      return uncrowded * (1.0 - min(1.0, min(pixels.x, pixels.y)));
    }
    float grid() { return max(0.08 * gridLine(100.0), 0.2 * gridLine(500.0)); }`;

export const FLOOR: Shader = {
  attributes: [],
  uniforms: ['floorColor', 'gridColor', 'boundary', 'isRing'],
  vertex: `
    varying vec2 place;
    void main() { place = position.xy; gl_Position = project(position); }`,
  fragment: `
    uniform vec3 floorColor; uniform vec3 gridColor; uniform float boundary; uniform float isRing;
    varying vec2 place;
    ${GRID_GLSL}
    float line(float offMm, float halfWidthMm) {
      return clamp(0.5 + (halfWidthMm - abs(offMm)) / length(fwidth(place)), 0.0, 1.0);
    }
    // A lit disc with faint circles, which casts a shadow on the red mat around it.
    vec3 sumoRing() {
      float radius = length(place);
      float circles = line((fract(radius / 150.0 - 0.5) - 0.5) * 150.0, 1.5) * step(75.0, radius);
      vec3 disc = floorColor + 0.1 * (1.0 - smoothstep(0.0, boundary + 1.0, radius)) + 0.07 * circles;
      disc = mix(disc, vec3(0.75, 0.58, 0.3), 0.6 * line(radius - 22.0, 4.0));
      float shadow = exp(-max(0.0, length(place - vec2(14.0, -20.0)) - boundary - ${float(BOUNDARY_BAND.widthMm)}) / 45.0);
      vec3 mat = vec3(0.56, 0.17, 0.15) * (1.0 - 0.14 * gridLine(300.0)) * (1.0 - 0.55 * shadow);
      return radius < boundary + ${float(BOUNDARY_BAND.widthMm / 2)} ? disc : mat;
    }
    void main() {
      vec3 shown = mix(floorColor, gridColor, grid());
      float beyond = length(place) - boundary;
      if (isRing > 0.5) {
        shown = sumoRing();
      } else if (boundary > 0.0) {
        shown = beyond > 0.0 ? mix(shown, vec3(0.16, 0.03, 0.09), 0.6) : shown;
        shown = mix(shown, gridColor, 0.3 * exp(-abs(beyond - ${float(BOUNDARY_BAND.widthMm / 2)}) / 70.0));
      }
      gl_FragColor = vec4(seen(floorColor, shown), 1.0);
    }`,
};

/** A floor with a picture or fills, which one texture holds. */
export const PICTURED_FLOOR: Shader = {
  attributes: [],
  uniforms: ['floorSize', 'gridColor', 'hasGrid'],
  samplers: ['picture'],
  vertex: `
    uniform vec2 floorSize;
    varying vec2 place; varying vec2 share;
    void main() { place = position.xy; share = place / floorSize + 0.5; gl_Position = project(position); }`,
  fragment: `
    uniform sampler2D picture; uniform vec3 gridColor; uniform float hasGrid;
    varying vec2 place; varying vec2 share;
    ${GRID_GLSL}
    void main() {
      vec3 color = texture2D(picture, share).rgb;
      gl_FragColor = vec4(seen(color, mix(color, gridColor, hasGrid * grid())), 1.0);
    }`,
};

/** A ring whose vertices are a direction, and 0 or 1 for its inner or outer edge. */
export const BOUNDARY: Shader = {
  attributes: [],
  uniforms: ['boundary', 'bandColor', 'isRing'],
  vertex: `
    uniform float boundary;
    void main() { gl_Position = project(vec3(position.xy * (boundary + position.z * ${float(BOUNDARY_BAND.widthMm)}), 0.2)); }`,
  fragment: `
    uniform vec3 bandColor; uniform float isRing;
    void main() {
      vec3 tint = mix(vec3(0.82, 0.9, 1.0), vec3(0.98, 0.96, 0.92), isRing);
      gl_FragColor = vec4(seen(bandColor, bandColor * tint), 1.0);
    }`,
};

/** Each segment is a quad around a capsule, which the fragment shader cuts out. Round ends make clean joins at any angle. */
function strokeShader(haloMm: number, result: string): Shader {
  const varyings = 'varying vec2 place; varying vec2 shape; varying vec3 ink;';
  return {
    attributes: ['start', 'end', 'up'],
    uniforms: ['mmPerPixel'],
    vertex: `
      uniform float mmPerPixel;
      attribute vec4 start; attribute vec4 end; attribute vec3 up;
      ${varyings}
      void main() {
        float span = distance(start.xyz, end.xyz);
        vec3 along = span > 0.01 ? (end.xyz - start.xyz) / span : normalize(cross(up, vec3(0.0, 1.0, 0.01)));
        vec3 anchor = position.x > 0.0 ? end.xyz : start.xyz;
        float pixel = sensing > 0.5 ? 0.0 : mmPerPixel * abs(project(anchor).w);
        float radius = max(start.w, pixel);
        float reach = start.w > 0.0 ? radius + 2.0 * pixel + 1.0 + ${float(haloMm)} : 0.0;
        place = vec2(position.x * reach + (position.x > 0.0 ? span : 0.0), position.y * reach);
        shape = vec2(span, radius);
        ink = mod(floor(end.w / vec3(65536.0, 256.0, 1.0)), 256.0) / 255.0;
        gl_Position = project(anchor + reach * (position.x * along + position.y * cross(up, along)) + 0.2 * up);
      }`,
    fragment: `
      ${varyings}
      void main() {
        float outside = length(vec2(place.x - clamp(place.x, 0.0, shape.x), place.y)) - shape.y;
        gl_FragColor = ${result};
      }`,
  };
}

const HALO_MM = 42;

export const STROKE = strokeShader(
  0,
  'vec4(seen(ink, ink), clamp(0.5 - outside / max(fwidth(place.y), 0.01), 0.0, 1.0))',
);
/** It covers every other pixel. Blending would show a bead wherever two segments overlap. */
export const GHOST_STROKE = strokeShader(
  0,
  'vec4(mix(ink, vec3(0.55), 0.45), step(outside, 0.0) * mod(floor(gl_FragCoord.x) + floor(gl_FragCoord.y), 2.0))',
);
export const HALO = strokeShader(
  HALO_MM,
  `vec4(0.5 * ink * pow(clamp(1.0 - outside / ${float(HALO_MM)}, 0.0, 1.0), 2.0), 1.0)`,
);
