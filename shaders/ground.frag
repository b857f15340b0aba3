#version 330 core
// The road and the ground, from the row table that RowTexture packs. It is compiled in variants:
//   ROADSIDE    draws any pixel; without it, only the middle of the road, at half the cost
//   HEADLIGHTS  adds the beam
//   DETAILED    adds wear, shadows, the end of a row, and what a leaning frame needs
//   PAVED       adds dirt, cobbles and each row's own markings
//   HARD        smooths nothing, for the retro look
//   GLOWING     makes the markings shine; it needs ROADSIDE
//
// Each row has seven texels. A word's fields are listed from its high bits, and most are fixed point.
//   texel       x                          y                    z                 w
//   0 row       left edge, oncoming, lanes lane width, depth    dashes, road      haze, light
//   1, 3 shape  metres per pixel           slope, spread        kerb end, kerb    shore
//   2, 4 bands  verge end, verge           rim width, ground    surf width, rim   row's end, outer
//   5 detail    wear, shift, track scale   shadow's left        shadow's right    slope, spread
//   6 paving    flags, line                row metres, centre   travel, grain     along, lane metres

uniform usampler2D rows;

noperspective in vec3 pixel;
flat in vec3 lineColour;
flat in vec3 horizonColour; // the haze has this colour too
flat in vec3 headlights; // the headlights' strength, their middle column, 1 / focal length
flat in vec4 shadow; // the colour of shadows, and 1 / rows in the table
flat in float table; // where the table starts in the texture; the middle of the road has only the first
flat in float glow;  // how far the markings shine by their own light
out vec4 colour;

const float TEXEL = 1.0 / 16.0; // the width of one, as a texture coordinate
const float LINE_HALF_WIDTH = 0.022; // in lanes
const float DOUBLE_LINE_SPREAD = 0.042; // lanes from the middle of a double line to that of each stroke
const vec3 CENTRE_LINE_COLOUR = vec3(255.0, 194.0, 26.0);
const float EDGE_LINE_HALF_WIDTH = 0.09; // metres
const float EDGE_LINE_INSET = 0.34; // metres from the edge to the middle of its line
const float FULL_WIDTH = 5.0; // metres; on a narrower road, edge lines and ragged edges shrink in proportion
const float THINNEST_HARD_LINE = 0.08; // the half width in pixels below which an unsmoothed line is left out
const float SLOPE_BLUR = 0.8; // the pixels of blur that an edge gains for each column that it moves in a row
const float TRACK_SHARPNESS = 1.7; // half the distance between two wheel tracks, over half the width of one
const float TRACK_DARKNESS = 0.13; // the share of the road's brightness that a fully worn track loses
const float SHADOW_SHARPNESS = 45.0; // the focal length over the width of a shadow's soft edge
const float HALO_REACH = 7.0; // from the middle of a glowing line, in half widths of the line
const float HALO_STRENGTH = 0.4; // as a share of the line's own glow
const vec3 BEAM_COLOUR = vec3(330.0, 305.0, 255.0); // 255 is full daylight
const float BEAM_SPREAD = 0.52; // the metres of half width that the beam gains with each metre of depth
const float BEAM_NARROWING = 1.4; // metres taken off that half width, since the lamps are ahead of the camera
const float BEAM_FADE_PER_METRE = 0.012;
const float BEAM_START_DEPTH = 5.0; // metres
const float BEAM_FULL_DEPTH = 11.0; // metres
const float BEAM_STEPS = 3.0; // the levels of brightness in a HARD beam

// A colour's channels, each from 0 to 255.
vec3 rgb(uint argb) {
  return vec3(ivec3(int(argb) >> 16, int(argb) >> 8, int(argb)) & 255);
}

// The number that is packed above a colour, from 0 to 255.
float topByte(uint argb) {
  return float(int(argb >> 24));
}

// The columns that a line along the road moves in each row, if it lies fromEdge columns right of an
// edge.
float slopeAt(uint slopes, float fromEdge) {
  return float(int(slopes) >> 16) * (1.0 / 128.0) + fromEdge * float(int(slopes & 65535u)) * (1.0 / 65535.0);
}

#ifdef HARD
float coveragePast(float pixels) {
  return step(0.0, pixels);
}

// A line is at least a pixel wide, until it is too thin to show at all.
float lineCoverage(float toMiddle, float halfWidth, float sharpness) {
  return step(abs(toMiddle), max(halfWidth, 0.5 / sharpness)) * step(THINNEST_HARD_LINE, halfWidth * sharpness);
}
#else
// The share of a pixel that lies past a boundary: a box filter, which is all the anti-aliasing there is.
float coveragePast(float pixels) {
  return clamp(pixels + 0.5, 0.0, 1.0);
}

// The share of a pixel that a line covers. Sharpness is the pixels to one unit of the other two
// arguments.
float lineCoverage(float toMiddle, float halfWidth, float sharpness) {
  return clamp((halfWidth - abs(toMiddle)) * sharpness + 0.5, 0.0, min(1.0, 2.0 * halfWidth * sharpness));
}
#endif

#ifdef PAVED
const uint DOUBLED = 1u << 24;
const uint EDGED = 1u << 25;
const uint DIRT = 1u << 26;
const uint COBBLES = 1u << 27;
const float PERIOD = 48.0; // the metres after which a row's distance starts again
const vec2 COBBLE_SIZE = vec2(0.42, 0.4); // metres across and along
const float PEBBLE_CELL = 0.24; // metres along each side of a cell that may hold a pebble
const float RUT_OFFSET = 0.75; // metres from the middle of a lane
const float HARD_GRAIN_THRESHOLD = 0.44; // unsmoothed grain shows in full above this share, and not below

// A random number from 0 to 1 for a cell of a grid. It repeats every PERIOD metres along the road.
float hash(vec2 cell, float cellLength) {
  uvec2 at = uvec2(ivec2(cell.x, mod(cell.y + 0.5, PERIOD / cellLength)));
  uint bits = at.x * 0x9e3779b1u + at.y * 0x85ebca77u;
  bits = (bits ^ bits >> 15) * 0x2c1b3c6du;
  return float(bits >> 16) * (1.0 / 65535.0);
}

// Value noise about 0. It fades out once a row covers as much road as a cell, where it would alias.
float noise(vec2 place, vec2 size, float rowMetres) {
  vec2 cell = floor(place / size);
  vec2 share = smoothstep(0.0, 1.0, place / size - cell);
  float near = mix(hash(cell, size.y), hash(cell + vec2(1.0, 0.0), size.y), share.x);
  float far = mix(hash(cell + vec2(0.0, 1.0), size.y), hash(cell + 1.0, size.y), share.x);
  return (mix(near, far, share.y) - 0.5) * clamp(1.4 - 1.4 * rowMetres / size.y, 0.0, 1.0);
}

// How much of the grain's colour shows in dirt: patches, furrows, ruts and stones.
float dirt(vec2 place, float rut, float rowMetres) {
  float patches = noise(place, vec2(1.3, 6.0), rowMetres);
  float furrows = noise(place, vec2(0.17, 3.0), 2.0 * rowMetres);
  vec2 inCell = fract(place / PEBBLE_CELL) - 0.5;
  float stone = step(0.9, hash(floor(place / PEBBLE_CELL), PEBBLE_CELL)) * (1.0 - smoothstep(0.08, 0.2, dot(inCell, inCell)));
  return 0.14 + 0.34 * patches + 0.3 * furrows + rut * (0.3 + 0.4 * (patches + furrows))
      + 0.55 * stone * clamp(1.5 - 7.0 * rowMetres, 0.0, 1.0);
}

// How much of the grain's colour shows in cobbles. The joints are regular and would strobe, so they
// also fade with speed.
float cobbles(vec2 place, float rowMetres, float frameMetres) {
  float course = floor(place.y / COBBLE_SIZE.y);
  vec2 at = place / COBBLE_SIZE + vec2(0.5 * course + 0.3 * hash(vec2(0.0, course), COBBLE_SIZE.y), 0.0);
  float corner = length(max(abs(fract(at) - 0.5) - 0.24, 0.0));
  float joint = smoothstep(0.15, 0.24 + rowMetres, corner) * clamp(1.25 - 4.0 * rowMetres, 0.0, 1.0);
  float sharp = clamp(1.3 - 2.2 * frameMetres, 0.45, 1.0);
  float tone = (hash(floor(at), COBBLE_SIZE.y) - 0.5) * clamp(1.3 - 1.6 * rowMetres, 0.0, 1.0);
  float mean = 0.2 + 0.2 * smoothstep(0.06, 0.31, rowMetres);
  return mix(mean + 0.42 * tone + 0.25 * noise(place, vec2(1.6, 4.0), rowMetres), 1.0, joint * sharp);
}
#endif

#ifdef ROADSIDE
// A pixel is a blend of the two colours on either side of the boundary nearest to it.
vec3 roadside(vec3 road, uvec4 shape, uvec4 bands, float beyond, float blur, float sharpness) {
  // The boundaries outward from the edge, kept a pixel apart so that each has room to blend.
  float kerbEnd = max(topByte(shape.z) * (1.0 / 200.0), blur);
  float vergeEnd = max(topByte(bands.x) * (1.0 / 12.0), kerbEnd + blur);
  float shore = uintBitsToFloat(shape.w);
  float groundEnd = max(shore - topByte(bands.y) * 0.4, vergeEnd + blur);
  float rimEnd = max(shore, groundEnd + blur);
  float surf = topByte(bands.z) * (1.0 / 64.0);
  float surfEnd = rimEnd + max(surf, blur);
#ifdef HARD
  uvec3 markings = uvec3(lineColour * 255.0 + 0.5);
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
  return mix(twice > kerbEnd ? rgb(inner) : road, rgb(outer), coveragePast((beyond - boundary) * sharpness));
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
  float entry = middle * shadow.w;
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
  float dashes = topByte(row.z) * (1.0 / 255.0);
  float oncoming = float((int(row.x) >> 5) & 15);
  bool byCentre = abs(lane - oncoming) < min(0.5, oncoming);
  float lanes = float(int(row.x) & 31);
  vec3 surface = rgb(row.z);
  dashes = byCentre ? 1.0 : dashes;

#ifdef PAVED
  uvec4 paving = texture(rows, vec2(start + 6.5 * TEXEL, entry));
  float metresPerLane = float(paving.w & 65535u) * (1.0 / 128.0);
  vec2 place = vec2((lane - 0.5 * lanes) * metresPerLane, float(paving.w >> 16) * (1.0 / 1024.0));
  float rowMetres = topByte(paving.y) * topByte(paving.y) * (1.0 / 4096.0);
  float rut = 1.0 - smoothstep(0.1, 0.42, abs(abs(fract(lane) - 0.5) * metresPerLane - RUT_OFFSET));
  float grain = (paving.x & DIRT) != 0u ? dirt(place, rut, rowMetres)
      : (paving.x & COBBLES) != 0u ? cobbles(place, rowMetres, topByte(paving.z) * (1.0 / 128.0)) : 0.0;
#ifdef HARD
  grain = step(HARD_GRAIN_THRESHOLD, grain);
#endif
  surface = mix(surface, rgb(paving.z), clamp(grain, 0.0, 1.0));
  vec3 paint = rgb(byCentre ? paving.y : paving.x);
  bool doubled = byCentre || (paving.x & DOUBLED) != 0u;
  float edged = (paving.x & EDGED) != 0u ? 1.0 : 0.0;
#else
  vec3 paint = byCentre ? CENTRE_LINE_COLOUR : lineColour * 255.0;
  bool doubled = byCentre;
  float edged = 1.0;
#endif
  toLine = doubled ? abs(toLine) - DOUBLE_LINE_SPREAD : toLine;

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
  float blur = metresPerPixel * (1.0 + SLOPE_BLUR * abs(slope));
  float sharpness = 1.0 / blur;
#endif
  float laneMetres = laneWidth * metresPerPixel;
  float narrowing = min(1.0, lanes * laneMetres * (1.0 / FULL_WIDTH));
#ifdef PAVED
  // The verge eats into a dirt road's edge.
  float ragged = (paving.x & DIRT) != 0u && topByte(shape.z) == 0.0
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
  float painted = shown * lineCoverage(toMiddle, halfWidth, sharpness);
#else
#ifdef HARD
  float painted = dashes * lineCoverage(toLine, LINE_HALF_WIDTH, 1.0 / max(abs(dFdx(lane)), abs(dFdy(lane))));
#else
  float painted = dashes * lineCoverage(toLine, LINE_HALF_WIDTH, 1.0 / (abs(dFdx(lane)) + SLOPE_BLUR * abs(dFdy(lane))));
#endif
#endif
  vec3 light = rgb(row.w);
  float opacity = 1.0;
#ifdef DETAILED
  vec3 wear = rgb(detail.x) * (1.0 / 255.0); // strength, shift, and a sixteenth of the half tracks in a lane
  float fromTrack = abs(abs(fract(lane - wear.y + 0.5) - 0.5) * wear.z * 16.0 - 1.0);
  float worn = wear.x * clamp(1.0 - fromTrack * TRACK_SHARPNESS, 0.0, 0.7) * (TRACK_DARKNESS / 0.7);
  float beyondShadow = max(uintBitsToFloat(detail.y) - pixel.x, pixel.x - uintBitsToFloat(detail.z));
  light *= mix(vec3(1.0), shadow.xyz, coveragePast(beyondShadow * headlights.z * SHADOW_SHARPNESS));
#ifdef ROADSIDE
  worn = beyond + ragged < 0.0 ? worn : 0.0;
  float end = topByte(bands.w);
  opacity = end > 254.0 ? 1.0 : coveragePast((end * (1.0 / 12.0) - beyond) * sharpness);
#endif
  surface *= 1.0 - worn;
#endif
  surface = mix(surface, paint, painted);

#ifdef HEADLIGHTS
  // The beam starts at the car, and widens and fades with depth.
  float depth = float(int(row.y & 4095u)) * (1.0 / 32.0);
  float aside = (pixel.x - headlights.y) * headlights.z * depth / max(0.1, BEAM_SPREAD * depth - BEAM_NARROWING);
  float pool = clamp(1.0 - aside * aside, 0.0, 1.0) * clamp(1.15 - depth * BEAM_FADE_PER_METRE, 0.0, 1.0);
  float beam = headlights.x * pool * pool * smoothstep(BEAM_START_DEPTH, BEAM_FULL_DEPTH, depth);
#ifdef HARD
  beam = round(beam * BEAM_STEPS) / BEAM_STEPS;
#endif
  light = mix(light, BEAM_COLOUR, beam);
#endif

  float haze = topByte(row.w) * (1.0 / 255.0);
#ifdef GLOWING
  float halo = 0.0;
#ifndef HARD
  // The halo is a wider line, blurred by its own width.
  float reach = HALO_REACH * halfWidth;
  halo = HALO_STRENGTH * shown * lineCoverage(toMiddle, 0.5 * reach, 1.0 / (reach + blur));
#endif
  surface = mix(surface * light * (1.0 / 255.0), paint, 1.0 - (1.0 - glow * halo) * (1.0 - glow * painted));
  light = vec3(255.0);
#endif
  colour = vec4(surface * light * ((1.0 - haze) * (1.0 / 65025.0)) + horizonColour * haze, 1.0) * opacity;
}
