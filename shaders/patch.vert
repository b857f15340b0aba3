#version 330 core
// Rectangles of the frame, each made from six vertex numbers and no buffer.
//
// The fragment shaders get their constants from here, as flat inputs. In software rendering a
// uniform is fetched and bounds-checked for every few pixels: five of them cost three whole fills.

uniform vec4 frame; // half the width and the height, 1 / rows in the row table, the overlap of patches
uniform vec4 turn;  // from pixels about the middle to clip space, as a matrix of 2 by 2
uniform vec4 constants[4];
uniform vec4 patches[160]; // left, top, right, bottom

noperspective out vec3 pixel; // column, row, and the row as a texture coordinate
noperspective out vec3 shade; // the sky's gradient, which is as good as straight within one patch
flat out vec3 first;
flat out vec3 second;
flat out vec3 third;
flat out vec4 fourth;

void main() {
  vec4 box = patches[gl_VertexID / 6] + vec4(-1.0, -1.0, 1.0, 1.0) * frame.w;
  int corner = gl_VertexID % 6;
  vec2 place = vec2((corner & 1) == 0 ? box.x : box.z, corner < 2 || corner == 5 ? box.y : box.w);
  pixel = vec3(place, place.y * frame.z);
  first = constants[0].xyz;
  second = constants[1].xyz;
  third = constants[2].xyz;
  fourth = vec4(constants[3].xyz, frame.z);
  // For the sky the constants are the horizon's colour, the zenith's, and the rows between which they blend.
  float low = clamp((place.y - third.x) * third.y, 0.0, 1.0);
  shade = mix(second, first, low * (0.35 + 0.65 * low));
  gl_Position = vec4(mat2(turn) * (place - frame.xy), 0.0, 1.0);
}
