#version 330 core
// Trapezoids of the frame, for sky.frag and ground.frag. Each of those reads only some of the outputs.
//
// The fragment shaders get their constants from here, as flat inputs. In software rendering a uniform
// is fetched and bounds-checked for every few pixels: five of them cost as much as filling the frame three times.

layout(location = 0) in vec3 corner; // column, row, and where its table starts in the row texture

uniform vec4 frame; // half the width and the height, 1 / rows in the row table, and the glow of the markings
uniform vec4 toClipSpace; // from pixels about the middle, as a matrix of 2 by 2
uniform vec4 horizonIn;
uniform vec4 zenithIn;
uniform vec4 gradientIn;
uniform vec4 lineIn;
uniform vec4 headlightsIn;
uniform vec4 shadowIn;

noperspective out vec3 pixel; // column, row, and the row as a texture coordinate
noperspective out vec3 shade; // the sky's gradient, which is nearly linear within one trapezoid
flat out vec3 horizonColour;
flat out vec3 zenithColour;
flat out vec3 gradient;
flat out vec3 lineColour;
flat out vec3 headlights;
flat out vec4 shadow;
flat out float table;
flat out float glow;

void main() {
  vec2 place = corner.xy;
  table = corner.z;
  glow = frame.w;
  pixel = vec3(place, place.y * frame.z);
  horizonColour = horizonIn.xyz;
  zenithColour = zenithIn.xyz;
  gradient = gradientIn.xyz;
  lineColour = lineIn.xyz;
  headlights = headlightsIn.xyz;
  shadow = vec4(shadowIn.xyz, frame.z);
  // From 0 at the zenith to 1 at the horizon. The gradient is part straight line and part parabola.
  float low = clamp((place.y - gradient.x) * gradient.y, 0.0, 1.0);
  shade = mix(zenithColour, horizonColour, low * (0.35 + 0.65 * low));
  gl_Position = vec4(mat2(toClipSpace) * (place - frame.xy), 0.0, 1.0);
}
