#version 330 core
// Patches of the frame, for the sky and the ground.
//
// The fragment shaders get their constants from here, as flat inputs. In software rendering a
// uniform is fetched and bounds-checked for every few pixels: five of them cost three whole fills.

layout(location = 0) in vec3 corner; // column, row, and where its table starts in the row texture

uniform vec4 frame; // half the width and the height, 1 / rows in the row table, and the glow of the markings
uniform vec4 turn;  // from pixels about the middle to clip space, as a matrix of 2 by 2
uniform vec4 constants[4];

noperspective out vec3 pixel; // column, row, and the row as a texture coordinate
noperspective out vec3 shade; // the sky's gradient, which is as good as straight within one patch
flat out vec3 first;
flat out vec3 second;
flat out vec3 third;
flat out vec4 fourth;
flat out float table;
flat out float glow;

void main() {
  vec2 place = corner.xy;
  table = corner.z;
  glow = frame.w;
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
