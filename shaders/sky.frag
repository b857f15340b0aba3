#version 330 core
// A gradient with the sun and its glow.

uniform vec4 horizon;  // colour
uniform vec4 zenith;   // colour
uniform vec4 gradient; // the horizon's row, 1 / rows to the zenith
uniform vec4 sunPlace; // column, row, 1 / radius squared, radius / 2
uniform vec4 sun;      // colour, opacity
uniform vec4 glow;     // colour, strength

in vec2 pixel;
out vec4 colour;

void main() {
  float low = 1.0 - clamp((gradient.x - pixel.y) * gradient.y, 0.0, 1.0);
  vec3 sky = mix(zenith.rgb, horizon.rgb, low * (0.35 + 0.65 * low));

  vec2 fromSun = pixel - sunPlace.xy;
  float radiiSquared = dot(fromSun, fromSun) * sunPlace.z;
  sky = mix(sky, glow.rgb, glow.a / (1.0 + 0.09 * radiiSquared));
  float disc = clamp((1.0 - radiiSquared) * sunPlace.w, 0.0, 1.0);
  colour = vec4(mix(sky, sun.rgb, disc * sun.a), 1.0);
}
