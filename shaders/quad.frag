#version 330 core
// A premultiplied sprite, tinted and hazed. The batch has already chosen its level of detail.

uniform sampler2D atlas;

in vec2 uv;
flat in vec4 tint;
in vec3 haze;   // a facet is all haze, which carries the colours of its corners
in vec3 inside; // for each edge of a facet: 1 on it, and 0 a pixel outside
out vec4 colour;

void main() {
  vec4 picture = texture(atlas, uv).bgra;
  float cover = clamp(min(inside.x, min(inside.y, inside.z)), 0.0, 1.0);
  colour = (picture * tint + vec4(haze * picture.a, 0.0)) * cover;
}
