#version 330 core
// A premultiplied sprite, tinted and hazed. The batch has already chosen its level of detail.

uniform sampler2D atlas;

in vec2 uv;
flat in vec4 tint;
flat in vec3 haze;
out vec4 colour;

void main() {
  vec4 picture = texture(atlas, uv).bgra;
  colour = picture * tint + vec4(haze * picture.a, 0.0);
}
