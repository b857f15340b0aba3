#version 330 core
// A premultiplied sprite, tinted and hazed. The batch has already chosen its level of detail.
// With HARD, every sprite shows its nearest texel. With MIXED, only those whose inside.z is 2 do.

uniform sampler2D atlas;

in vec2 uv;
flat in vec4 tint;
in vec3 haze;   // a facet has a black tint, and sends the colours of its corners here
in vec3 inside; // for each edge of a facet: 1 on it, and 0 a pixel outside
out vec4 colour;

float coverage() {
  float share = clamp(min(inside.x, min(inside.y, inside.z)), 0.0, 1.0);
#ifdef HARD
  return step(0.6, share);
#else
  return share;
#endif
}

void main() {
#if defined(HARD) || defined(MIXED)
  vec4 nearest = texelFetch(atlas, ivec2(uv * vec2(textureSize(atlas, 0))), 0).bgra;
#endif
#if defined(HARD)
  vec4 picture = nearest;
#elif defined(MIXED)
  vec4 picture = inside.z > 1.5 ? nearest : texture(atlas, uv).bgra;
#else
  vec4 picture = texture(atlas, uv).bgra;
#endif
  colour = (picture * tint + vec4(haze * picture.a, 0.0)) * coverage();
}
