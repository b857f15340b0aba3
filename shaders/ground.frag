#version 330 core
// The road and the ground, from the row table that RowTexture packs. It is compiled in variants:
// ROADSIDE draws any pixel, and without it only those well inside the edges, at half the cost;
// HEADLIGHTS adds the beam; DETAILED adds wear, shadows, the end of a row, and what leaning needs;
// PAVED adds dirt, cobbles and each row's own markings; HARD smooths nothing;
// GLOWING, which needs ROADSIDE, makes the markings shine.

uniform usampler2D rows;

noperspective in vec3 pixel;
flat in vec3 first;  // the colour of the markings
flat in vec3 second; // the colour of the haze
flat in vec3 third;  // the headlights' strength, their middle column, 1 / focal length
flat in vec4 fourth; // the colour of shadows, and 1 / rows in the table
flat in float table; // where the table starts in the texture; the middle of the road has only the first
flat in float glow;  // how far the markings shine by their own light
out vec4 colour;

const float TEXEL = 1.0 / 16.0;
const float LINE_HALF_WIDTH = 0.022; // of a lane
const float CENTRE_LINE_SPREAD = 0.042; // from its middle to that of each stroke, in lanes
const vec3 CENTRE_LINE_COLOUR = vec3(255.0, 194.0, 26.0);
const float EDGE_LINE_HALF_WIDTH = 0.09;
const float EDGE_LINE_INSET = 0.34;
const float FULL_WIDTH = 5.0; // on a narrower road, edge lines and ragged edges shrink with it
const float TRACK_SHARPNESS = 1.7; // of a wheel track, against its gauge
const float TRACK_DARKNESS = 0.13;
const float SHADOW_SHARPNESS = 45.0; // its edge is blurred over the focal length over this
const vec3 BEAM_COLOUR = vec3(330.0, 305.0, 255.0);
const float HALO_REACH = 7.0; // from the middle of a glowing line, in its half widths
const float HALO_STRENGTH = 0.4;
const float BEAM_STEPS = 3.0; // with hard pixels

// From 0 to 255.
vec3 rgb(uint argb) {
  return vec3(ivec3(int(argb) >> 16, int(argb) >> 8, int(argb)) & 255);
}

// Each colour's top byte carries a number that goes with it.
float extra(uint argb) {
  return float(int(argb >> 24));
}

// How many columns a line along the road moves for each row, so many columns right of an edge.
float slopeAt(uint slopes, float fromEdge) {
  return float(int(slopes) >> 16) * (1.0 / 128.0) + fromEdge * float(int(slopes & 65535u)) * (1.0 / 65535.0);
}

#ifdef HARD
float past(float pixels) {
  return step(0.0, pixels);
}

// A line is at least a pixel wide, until it is too thin to show at all.
float cover(float toMiddle, float halfWidth, float sharpness) {
  return step(abs(toMiddle), max(halfWidth, 0.5 / sharpness)) * step(0.08, halfWidth * sharpness);
}
#else
// The share of a pixel that lies past a boundary: a box filter, which is all the anti-aliasing there is.
float past(float pixels) {
  return clamp(pixels + 0.5, 0.0, 1.0);
}

// The share of a pixel that a line covers.
float cover(float toMiddle, float halfWidth, float sharpness) {
  return clamp((halfWidth - abs(toMiddle)) * sharpness + 0.5, 0.0, min(1.0, 2.0 * halfWidth * sharpness));
}
#endif

#ifdef PAVED
const uint DOUBLED = 1u << 24, EDGED = 1u << 25, DIRT = 1u << 26, COBBLES = 1u << 27;
const float PERIOD = 48.0; // the metres after which a row's distance starts again
const vec2 STONE = vec2(0.42, 0.4); // metres across and along

// A number from 0 to 1 for each cell of a grid whose cells are so many metres long.
float roll(vec2 cell, float metres) {
  uvec2 at = uvec2(ivec2(cell.x, mod(cell.y + 0.5, PERIOD / metres)));
  uint bits = at.x * 0x9e3779b1u + at.y * 0x85ebca77u;
  bits = (bits ^ bits >> 15) * 0x2c1b3c6du;
  return float(bits >> 16) * (1.0 / 65535.0);
}

// Smooth noise about 0. It fades once a row covers as much road as one of its cells.
float noise(vec2 place, vec2 size, float rowMetres) {
  vec2 cell = floor(place / size);
  vec2 share = smoothstep(0.0, 1.0, place / size - cell);
  float near = mix(roll(cell, size.y), roll(cell + vec2(1.0, 0.0), size.y), share.x);
  float far = mix(roll(cell + vec2(0.0, 1.0), size.y), roll(cell + 1.0, size.y), share.x);
  return (mix(near, far, share.y) - 0.5) * clamp(1.4 - 1.4 * rowMetres / size.y, 0.0, 1.0);
}

// How much of the grain's colour shows in dirt: patches, furrows, ruts and stones.
float dirt(vec2 place, float rut, float rowMetres) {
  float patches = noise(place, vec2(1.3, 6.0), rowMetres);
  float furrows = noise(place, vec2(0.17, 3.0), 2.0 * rowMetres);
  vec2 inCell = fract(place / 0.24) - 0.5;
  float stone = step(0.9, roll(floor(place / 0.24), 0.24)) * (1.0 - smoothstep(0.08, 0.2, dot(inCell, inCell)));
  return 0.14 + 0.34 * patches + 0.3 * furrows + rut * (0.3 + 0.4 * (patches + furrows))
      + 0.55 * stone * clamp(1.5 - 7.0 * rowMetres, 0.0, 1.0);
}

// The same in cobbles. Their joints are regular, so those fade at speed too, before they strobe.
float cobbles(vec2 place, float rowMetres, float frameMetres) {
  float course = floor(place.y / STONE.y);
  vec2 at = place / STONE + vec2(0.5 * course + 0.3 * roll(vec2(0.0, course), STONE.y), 0.0);
  float corner = length(max(abs(fract(at) - 0.5) - 0.24, 0.0));
  float joint = smoothstep(0.15, 0.24 + rowMetres, corner) * clamp(1.25 - 4.0 * rowMetres, 0.0, 1.0);
  float sharp = clamp(1.3 - 2.2 * frameMetres, 0.45, 1.0);
  float tone = (roll(floor(at), STONE.y) - 0.5) * clamp(1.3 - 1.6 * rowMetres, 0.0, 1.0);
  float mean = 0.2 + 0.2 * smoothstep(0.06, 0.31, rowMetres);
  return mix(mean + 0.42 * tone + 0.25 * noise(place, vec2(1.6, 4.0), rowMetres), 1.0, joint * sharp);
}
#endif

#ifdef ROADSIDE
// A pixel is a blend of the two colours on either side of the boundary nearest to it.
vec3 roadside(vec3 road, uvec4 shape, uvec4 bands, float beyond, float blur, float sharpness) {
  // The boundaries outward from the edge, kept a pixel apart so that each has room to blend.
  float kerbEnd = max(extra(shape.z) * (1.0 / 200.0), blur);
  float vergeEnd = max(extra(bands.x) * (1.0 / 12.0), kerbEnd + blur);
  float shore = uintBitsToFloat(shape.w);
  float groundEnd = max(shore - extra(bands.y) * 0.4, vergeEnd + blur);
  float rimEnd = max(shore, groundEnd + blur);
  float surf = extra(bands.z) * (1.0 / 64.0);
  float surfEnd = rimEnd + max(surf, blur);
#ifdef HARD
  uvec3 markings = uvec3(first * 255.0 + 0.5);
  uint foam = markings.x << 16 | markings.y << 8 | markings.z;
#else
  uint foam = surf > 0.25 * blur ? ((bands.w >> 2) & 0x3f3f3fu) + 0xc0c0c0u : bands.w;
#endif

  float twice = beyond + beyond;
  float boundary = 0.0;
  uint inner = 0u;
  uint outer = shape.z;
  if (twice > kerbEnd) { boundary = kerbEnd; inner = shape.z; outer = bands.x; }
  if (twice > kerbEnd + vergeEnd) { boundary = vergeEnd; inner = bands.x; outer = bands.y; }
  if (twice > vergeEnd + groundEnd) { boundary = groundEnd; inner = bands.y; outer = bands.z; }
  if (twice > groundEnd + rimEnd) { boundary = rimEnd; inner = bands.z; outer = foam; }
  if (twice > rimEnd + surfEnd) { boundary = surfEnd; inner = foam; outer = bands.w; }
  return mix(twice > kerbEnd ? rgb(inner) : road, rgb(outer), past((beyond - boundary) * sharpness));
}
#endif

void main() {
#ifdef ROADSIDE
  float start = table;
#else
  const float start = 0.0;
#endif
#ifdef DETAILED
  float middle = floor(pixel.y) + 0.5;
  float entry = middle * fourth.w;
  uvec4 detail = texture(rows, vec2(start + 5.5 * TEXEL, entry));
#else
  float entry = pixel.z;
#endif
  uvec4 row = texture(rows, vec2(start + 0.5 * TEXEL, entry));
  float fromLeft = pixel.x - float(int(row.x) >> 9) * (1.0 / 64.0);
#ifdef DETAILED
  // In a leaning frame a pixel lies between rows, so it is slid along the road to the middle of one.
  fromLeft -= (pixel.y - middle) * slopeAt(detail.w, fromLeft);
#endif
  float laneWidth = float(int(row.y >> 12)) * (1.0 / 32.0);
  float lane = fromLeft / laneWidth;
  float toLine = fract(lane + 0.5) - 0.5;
  float dashes = extra(row.z) * (1.0 / 255.0);
  float oncoming = float((int(row.x) >> 5) & 15);
  bool byCentre = abs(lane - oncoming) < min(0.5, oncoming);
  float lanes = float(int(row.x) & 31);
  vec3 surface = rgb(row.z);
  dashes = byCentre ? 1.0 : dashes;

#ifdef PAVED
  uvec4 paving = texture(rows, vec2(start + 6.5 * TEXEL, entry));
  float metresALane = float(paving.w & 65535u) * (1.0 / 128.0);
  vec2 place = vec2((lane - 0.5 * lanes) * metresALane, float(paving.w >> 16) * (1.0 / 1024.0));
  float rowMetres = extra(paving.y) * extra(paving.y) * (1.0 / 4096.0);
  float rut = 1.0 - smoothstep(0.1, 0.42, abs(abs(fract(lane) - 0.5) * metresALane - 0.75));
  float grain = (paving.x & DIRT) != 0u ? dirt(place, rut, rowMetres)
      : (paving.x & COBBLES) != 0u ? cobbles(place, rowMetres, extra(paving.z) * (1.0 / 128.0)) : 0.0;
#ifdef HARD
  grain = step(0.44, grain);
#endif
  surface = mix(surface, rgb(paving.z), clamp(grain, 0.0, 1.0));
  vec3 paint = rgb(byCentre ? paving.y : paving.x);
  bool doubled = byCentre || (paving.x & DOUBLED) != 0u;
  float edged = (paving.x & EDGED) != 0u ? 1.0 : 0.0;
#else
  vec3 paint = byCentre ? CENTRE_LINE_COLOUR : first * 255.0;
  bool doubled = byCentre;
  float edged = 1.0;
#endif
  toLine = doubled ? abs(toLine) - CENTRE_LINE_SPREAD : toLine;

#ifdef ROADSIDE
  bool onRight = lane + lane > lanes;
  float column = start + (onRight ? 3.5 : 1.5) * TEXEL;
  uvec4 shape = texture(rows, vec2(column, entry));
  uvec4 bands = texture(rows, vec2(column + TEXEL, entry));

  // Metres beyond the nearer edge, and the metres across which this pixel is spread.
  float fromEdge = onRight ? fromLeft - lanes * laneWidth : fromLeft;
  float metresPerPixel = uintBitsToFloat(shape.x);
  float beyond = (onRight ? fromEdge : -fromEdge) * metresPerPixel;
  float slope = slopeAt(shape.y, fromEdge);
#ifdef HARD
  float blur = 0.0;
  float sharpness = 1.0 / (metresPerPixel * max(1.0, abs(slope)));
#else
  float blur = metresPerPixel * (1.0 + 0.8 * abs(slope));
  float sharpness = 1.0 / blur;
#endif
  float laneMetres = laneWidth * metresPerPixel;
  float narrowing = min(1.0, lanes * laneMetres * (1.0 / FULL_WIDTH));
#ifdef PAVED
  // The verge eats into a dirt road's edge.
  float ragged = (paving.x & DIRT) != 0u && extra(shape.z) == 0.0
      ? 0.25 + 0.45 * noise(vec2(onRight ? 5.0 : 0.0, place.y), vec2(1.0, 1.5), rowMetres) : 0.0;
  ragged *= narrowing * clamp(1.0 - 2.0 * beyond, 0.0, 1.0);
#else
  float ragged = 0.0;
#endif

  surface = roadside(surface, shape, bands, beyond + ragged, blur, sharpness);
  bool byEdge = lane < 0.5 || lane > lanes - 0.5;
  float shown = byEdge ? edged : dashes;
  float toMiddle = byEdge ? beyond + EDGE_LINE_INSET * narrowing : toLine * laneMetres;
  float halfWidth = byEdge ? EDGE_LINE_HALF_WIDTH * narrowing : LINE_HALF_WIDTH * laneMetres;
  float painted = shown * cover(toMiddle, halfWidth, sharpness);
#else
#ifdef HARD
  float painted = dashes * cover(toLine, LINE_HALF_WIDTH, 1.0 / max(abs(dFdx(lane)), abs(dFdy(lane))));
#else
  float painted = dashes * cover(toLine, LINE_HALF_WIDTH, 1.0 / (abs(dFdx(lane)) + 0.8 * abs(dFdy(lane))));
#endif
#endif
  vec3 light = rgb(row.w);
  float opacity = 1.0;
#ifdef DETAILED
  vec3 wear = rgb(detail.x) * (1.0 / 255.0); // strength, shift, and 1 / gauge over 16
  float fromTrack = abs(abs(fract(lane - wear.y + 0.5) - 0.5) * wear.z * 16.0 - 1.0);
  float worn = wear.x * clamp(1.0 - fromTrack * TRACK_SHARPNESS, 0.0, 0.7) * (TRACK_DARKNESS / 0.7);
  float beyondShadow = max(uintBitsToFloat(detail.y) - pixel.x, pixel.x - uintBitsToFloat(detail.z));
  light *= mix(vec3(1.0), fourth.xyz, past(beyondShadow * third.z * SHADOW_SHARPNESS));
#ifdef ROADSIDE
  worn = beyond + ragged < 0.0 ? worn : 0.0;
  float end = extra(bands.w);
  opacity = end > 254.0 ? 1.0 : past((end * (1.0 / 12.0) - beyond) * sharpness);
#endif
  surface *= 1.0 - worn;
#endif
  surface = mix(surface, paint, painted);

#ifdef HEADLIGHTS
  // The pool starts at the car, and widens and fades with depth.
  float depth = float(int(row.y & 4095u)) * (1.0 / 32.0);
  float aside = (pixel.x - third.y) * third.z * depth / max(0.1, 0.52 * depth - 1.4);
  float pool = clamp(1.0 - aside * aside, 0.0, 1.0) * clamp(1.15 - depth * 0.012, 0.0, 1.0);
  float beam = third.x * pool * pool * smoothstep(5.0, 11.0, depth);
#ifdef HARD
  beam = round(beam * BEAM_STEPS) / BEAM_STEPS;
#endif
  light = mix(light, BEAM_COLOUR, beam);
#endif

  float haze = extra(row.w) * (1.0 / 255.0);
#ifdef GLOWING
  float halo = 0.0;
#ifndef HARD
  // It is a wider line, blurred by as much as it is wide.
  float reach = HALO_REACH * halfWidth;
  halo = HALO_STRENGTH * shown * cover(toMiddle, 0.5 * reach, 1.0 / (reach + blur));
#endif
  surface = mix(surface * light * (1.0 / 255.0), paint, 1.0 - (1.0 - glow * halo) * (1.0 - glow * painted));
  light = vec3(255.0);
#endif
  colour = vec4(surface * light * ((1.0 - haze) * (1.0 / 65025.0)) + second * haze, 1.0) * opacity;
}
