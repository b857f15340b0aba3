#version 330 core

layout(location = 0) in vec3 place; // clip-space x and y, and w
layout(location = 1) in vec2 texel;
layout(location = 2) in vec4 tintIn;
layout(location = 3) in vec4 hazeIn;
layout(location = 4) in vec3 insideIn;

out vec2 uv;
flat out vec4 tint;
out vec3 haze;
out vec3 inside;

void main() {
  uv = texel;
  inside = insideIn;
  // Colours are ARGB integers, which lie in memory as BGRA. Both are premultiplied here.
  tint = vec4(tintIn.bgr * (1.0 - hazeIn.a), 1.0) * tintIn.a;
  haze = hazeIn.bgr * (hazeIn.a * tintIn.a);
  gl_Position = vec4(place.xy, 0.0, place.z);
}
