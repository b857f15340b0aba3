#version 330 core
// The road and the ground, from the row table that RowTexture packs. It is compiled in variants:
// ROADSIDE draws any pixel, and without it only those well inside the edges, at half the cost;
// HEADLIGHTS adds the beam; DETAILED adds wear, shadows, the end of a row, and what leaning needs.

uniform usampler2D rows;

noperspective in vec3 pixel;
flat in vec3 first;  // the colour of the markings
flat in vec3 second; // the colour of the haze
flat in vec3 third;  // the headlights' strength, their middle column, 1 / focal length
flat in vec4 fourth; // the colour of shadows, and 1 / rows in the table
out vec4 colour;

const float TEXEL = 1.0 / 8.0;
const float LINE_HALF_WIDTH = 0.022; // of a lane
const float CENTRE_LINE_SPREAD = 0.042; // from its middle to that of each stroke, in lanes
const vec3 CENTRE_LINE_COLOUR = vec3(255.0, 194.0, 26.0);
const float EDGE_LINE_HALF_WIDTH = 0.09;
const float EDGE_LINE_INSET = 0.34;
const float TRACK_SHARPNESS = 1.7; // of a wheel track, against its gauge
const float TRACK_DARKNESS = 0.13;
const float SHADOW_SHARPNESS = 45.0; // its edge is blurred over the focal length over this
const vec3 BEAM_COLOUR = vec3(330.0, 305.0, 255.0);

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

// The share of a pixel that a line covers: a box filter, which is all the anti-aliasing there is.
float cover(float toMiddle, float halfWidth, float sharpness) {
  return clamp((halfWidth - abs(toMiddle)) * sharpness + 0.5, 0.0, min(1.0, 2.0 * halfWidth * sharpness));
}

#ifdef ROADSIDE
// A pixel is a blend of the two colours on either side of the boundary nearest to it.
vec3 roadside(uint road, uvec4 shape, uvec4 bands, float beyond, float blur, float sharpness) {
  // The boundaries outward from the edge, kept a pixel apart so that each has room to blend.
  float kerbEnd = max(extra(shape.z) * (1.0 / 200.0), blur);
  float vergeEnd = max(extra(bands.x) * (1.0 / 12.0), kerbEnd + blur);
  float shore = uintBitsToFloat(shape.w);
  float groundEnd = max(shore - extra(bands.y) * 0.4, vergeEnd + blur);
  float rimEnd = max(shore, groundEnd + blur);
  float surf = extra(bands.z) * (1.0 / 64.0);
  float surfEnd = rimEnd + max(surf, blur);
  uint foam = surf > 0.25 * blur ? ((bands.w >> 2) & 0x3f3f3fu) + 0xc0c0c0u : bands.w;

  float twice = beyond + beyond;
  float boundary = 0.0;
  uint inner = road;
  uint outer = shape.z;
  if (twice > kerbEnd) { boundary = kerbEnd; inner = shape.z; outer = bands.x; }
  if (twice > kerbEnd + vergeEnd) { boundary = vergeEnd; inner = bands.x; outer = bands.y; }
  if (twice > vergeEnd + groundEnd) { boundary = groundEnd; inner = bands.y; outer = bands.z; }
  if (twice > groundEnd + rimEnd) { boundary = rimEnd; inner = bands.z; outer = foam; }
  if (twice > rimEnd + surfEnd) { boundary = surfEnd; inner = foam; outer = bands.w; }
  return mix(rgb(inner), rgb(outer), clamp((beyond - boundary) * sharpness + 0.5, 0.0, 1.0));
}
#endif

void main() {
  #ifdef DETAILED
  float middle = floor(pixel.y) + 0.5;
  float entry = middle * fourth.w;
  uvec4 detail = texture(rows, vec2(5.5 * TEXEL, entry));
#else
  float entry = pixel.z;
#endif
  uvec4 row = texture(rows, vec2(0.5 * TEXEL, entry));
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
  toLine = byCentre ? abs(toLine) - CENTRE_LINE_SPREAD : toLine;
  dashes = byCentre ? 1.0 : dashes;

#ifdef ROADSIDE
  float lanes = float(int(row.x) & 31);
  bool onRight = lane + lane > lanes;
  float column = (onRight ? 3.5 : 1.5) * TEXEL;
  uvec4 shape = texture(rows, vec2(column, entry));
  uvec4 bands = texture(rows, vec2(column + TEXEL, entry));

  // Metres beyond the nearer edge, and the metres across which this pixel is spread.
  float fromEdge = onRight ? fromLeft - lanes * laneWidth : fromLeft;
  float metresPerPixel = uintBitsToFloat(shape.x);
  float beyond = (onRight ? fromEdge : -fromEdge) * metresPerPixel;
  float slope = slopeAt(shape.y, fromEdge);
  float blur = metresPerPixel * (1.0 + 0.8 * abs(slope));
  float sharpness = 1.0 / blur;

  vec3 surface = roadside(row.z, shape, bands, beyond, blur, sharpness);
  float laneMetres = laneWidth * metresPerPixel;
  bool byEdge = lane < 0.5 || lane > lanes - 0.5;
  float painted = (byEdge ? 1.0 : dashes) * cover(byEdge ? beyond + EDGE_LINE_INSET : toLine * laneMetres,
      byEdge ? EDGE_LINE_HALF_WIDTH : LINE_HALF_WIDTH * laneMetres, sharpness);
#else
  vec3 surface = rgb(row.z);
  float painted = dashes * cover(toLine, LINE_HALF_WIDTH, 1.0 / (abs(dFdx(lane)) + 0.8 * abs(dFdy(lane))));
#endif
  vec3 light = rgb(row.w);
  float opacity = 1.0;
#ifdef DETAILED
  vec3 wear = rgb(detail.x) * (1.0 / 255.0); // strength, shift, and 1 / gauge over 16
  float fromTrack = abs(abs(fract(lane - wear.y + 0.5) - 0.5) * wear.z * 16.0 - 1.0);
  float worn = wear.x * clamp(1.0 - fromTrack * TRACK_SHARPNESS, 0.0, 0.7) * (TRACK_DARKNESS / 0.7);
  float beyondShadow = max(uintBitsToFloat(detail.y) - pixel.x, pixel.x - uintBitsToFloat(detail.z));
  light *= mix(vec3(1.0), fourth.xyz, clamp(beyondShadow * third.z * SHADOW_SHARPNESS + 0.5, 0.0, 1.0));
#ifdef ROADSIDE
  worn = beyond < 0.0 ? worn : 0.0;
  float end = extra(bands.w);
  opacity = end > 254.0 ? 1.0 : clamp((end * (1.0 / 12.0) - beyond) * sharpness + 0.5, 0.0, 1.0);
#endif
  surface *= 1.0 - worn;
#endif
  surface = mix(surface, byCentre ? CENTRE_LINE_COLOUR : first * 255.0, painted);

#ifdef HEADLIGHTS
  // The pool starts at the car, and widens and fades with depth.
  float depth = float(int(row.y & 4095u)) * (1.0 / 32.0);
  float aside = (pixel.x - third.y) * third.z * depth / max(0.1, 0.52 * depth - 1.4);
  float pool = clamp(1.0 - aside * aside, 0.0, 1.0) * clamp(1.15 - depth * 0.012, 0.0, 1.0);
  light = mix(light, BEAM_COLOUR, third.x * pool * pool * smoothstep(5.0, 11.0, depth));
#endif

  float haze = extra(row.w) * (1.0 / 255.0);
  colour = vec4(surface * light * ((1.0 - haze) * (1.0 / 65025.0)) + second * haze, 1.0) * opacity;
}
