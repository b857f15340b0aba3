#version 330 core
// The road and the ground, from the row table that RowTexture packs.
//
// A pixel is only ever a blend of two colours: those on either side of the nearest boundary,
// weighted by how much of the pixel each covers. That is all the anti-aliasing there is.

uniform usampler2D rows;
uniform vec4 line; // the colour of the markings
uniform vec4 haze; // colour
uniform vec4 beam; // strength, middle column, focal length

in vec2 pixel;
out vec4 colour;

const float LINE_HALF_WIDTH = 0.09;
const float EDGE_LINE_INSET = 0.34;
const vec3 BEAM_COLOUR = vec3(1.3, 1.1, 0.55);

vec3 rgb(uint argb) {
  ivec3 channels = ivec3(int(argb) >> 16, int(argb) >> 8, int(argb)) & 255;
  return vec3(channels) * (1.0 / 255.0);
}

// Each colour's top byte carries a number that goes with it.
float extra(uint argb) {
  return float(int(argb >> 24));
}

void main() {
  int y = int(pixel.y);
  uvec4 row = texelFetch(rows, ivec2(0, y), 0);
  float left = uintBitsToFloat(row.x);
  float right = uintBitsToFloat(row.y);
  bool onRight = pixel.x + pixel.x > left + right;
  int column = onRight ? 3 : 1;
  uvec4 shape = texelFetch(rows, ivec2(column, y), 0);
  uvec4 bands = texelFetch(rows, ivec2(column + 1, y), 0);

  // Metres beyond the nearer edge, and the metres across which this pixel is spread.
  float fromEdge = pixel.x - (onRight ? right : left);
  float metresPerPixel = uintBitsToFloat(shape.x);
  float beyond = (onRight ? fromEdge : -fromEdge) * metresPerPixel;
  float slope = float(int(shape.y) >> 16) * (1.0 / 128.0)
      + fromEdge * float(int(shape.y & 65535u)) * (1.0 / 65535.0);
  float blur = metresPerPixel * (1.0 + 0.8 * abs(slope));
  float sharpness = 1.0 / blur;

  // The boundaries outward from the edge, kept a pixel apart so that each has room to blend.
  float kerbEnd = max(extra(shape.z) * (1.0 / 200.0), blur);
  float vergeEnd = max(extra(bands.x) * (1.0 / 12.0), kerbEnd + blur);
  float shore = uintBitsToFloat(shape.w);
  float rimStart = shore - extra(bands.y) * 0.4;
  float groundEnd = max(rimStart, vergeEnd + blur);
  uint ground = rimStart > vergeEnd + 0.3 ? bands.y : bands.z;
  float rimEnd = max(shore, groundEnd + blur);
  float surf = extra(bands.z) * (1.0 / 64.0);
  float surfEnd = rimEnd + max(surf, blur);
  uint foam = surf > 0.25 * blur ? ((bands.w >> 2) & 0x3f3f3fu) + 0xc0c0c0u : bands.w;

  float twice = beyond + beyond;
  float boundary = 0.0;
  uint inner = row.z;
  uint outer = shape.z;
  if (twice > kerbEnd) { boundary = kerbEnd; inner = shape.z; outer = bands.x; }
  if (twice > kerbEnd + vergeEnd) { boundary = vergeEnd; inner = bands.x; outer = ground; }
  if (twice > vergeEnd + groundEnd) { boundary = groundEnd; inner = ground; outer = bands.z; }
  if (twice > groundEnd + rimEnd) { boundary = rimEnd; inner = bands.z; outer = foam; }
  if (twice > rimEnd + surfEnd) { boundary = surfEnd; inner = foam; outer = bands.w; }
  float across = clamp((beyond - boundary) * sharpness + 0.5, 0.0, 1.0);
  vec3 surface = mix(rgb(inner), rgb(outer), across);

  // Markings: dashes between lanes, and a solid line inside each edge.
  float lanes = extra(row.z);
  float laneWidth = max(right - left, 0.01) / lanes;
  float lane = (pixel.x - left) / laneWidth;
  bool byEdge = lane < 0.5 || lane > lanes - 0.5;
  float toLine = abs(byEdge ? beyond + EDGE_LINE_INSET : (fract(lane + 0.5) - 0.5) * laneWidth * metresPerPixel);
  float painted = clamp((LINE_HALF_WIDTH - toLine) * sharpness + 0.5, 0.0, min(1.0, 2.0 * LINE_HALF_WIDTH * sharpness));
  surface = mix(surface, line.rgb, painted * (byEdge ? 1.0 : extra(bands.w) * (1.0 / 255.0)));

  // The headlights' pool starts ahead of the car and widens with depth.
  float depth = metresPerPixel * beam.z;
  float aside = (pixel.x - beam.y) * metresPerPixel / (0.42 * depth - 0.8);
  float pool = clamp(1.0 - aside * aside, 0.0, 1.0) * clamp((depth - 5.0) * 0.2, 0.0, 1.0)
      * clamp(1.1 - depth * 0.013, 0.0, 1.0);
  vec3 light = rgb(row.w) + BEAM_COLOUR * (beam.x * pool * pool);

  colour = vec4(mix(surface * light, haze.rgb, extra(row.w) * (1.0 / 255.0)), 1.0);
}
