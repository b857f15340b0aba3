#version 330 core
// A picture enlarged by a whole number, each of its pixels a square.

uniform sampler2D picture;
uniform vec4 corner; // the viewport's left and bottom, and 1 / the scale

out vec4 colour;

void main() {
  colour = texelFetch(picture, ivec2((gl_FragCoord.xy - corner.xy) * corner.z), 0);
}
